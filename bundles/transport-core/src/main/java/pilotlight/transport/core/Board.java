package pilotlight.transport.core;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pilotlight.api.transport.DisplayWiring;

/**
 * The bare devices under a transport, which know nothing of sharing or parking. An exception's
 * message starts with the settings key at fault.
 */
public interface Board {
  /**
   * Finds the line that a panel's {@code setting} names. All names of one line give equal lines.
   */
  Line find(String panel, String setting, String name) throws IOException;

  /** Claims lines of one chip as outputs, each at its first level from the start. */
  Outputs claim(String panel, List<Output> outputs) throws IOException;

  /** Finds an SPI device, and leaves it as it is. */
  SpiAddress locate(String panel, DisplayWiring.Spi spi) throws IOException;

  /** Opens an SPI device, and sets its mode and clock. */
  SpiDevice open(String panel, DisplayWiring.Spi spi) throws IOException;

  /** A GPIO line. */
  record Line(String chip, int offset) {
    // The JVM would generate these two at their first use, which blank has no time for.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Line line && chip.equals(line.chip) && offset == line.offset;
    }

    @Override
    public int hashCode() {
      return 31 * chip.hashCode() + offset;
    }

    @Override
    public String toString() {
      return chip + ":" + offset;
    }
  }

  /** A line to drive, the settings key that names it, and its first level. */
  record Output(String setting, Line line, boolean high) {}

  /** An SPI device, and the controller whose clock and data lines it shares with others. */
  record SpiAddress(String controller, String device) {}

  /** Lines that were claimed together. Bit n stands for the n-th of them. */
  interface Outputs extends AutoCloseable {
    /**
     * Drives the lines in {@code changed}, in one call. {@code levels} holds those of all lines.
     */
    void write(int changed, int levels) throws IOException;

    @Override
    void close();
  }

  /** An open SPI device. */
  interface SpiDevice extends AutoCloseable {
    /** Returns the most bytes that one message may have. */
    int limit();

    /** Sends one message. With {@code hold}, chip select stays low until the next one ends. */
    void send(byte[] bytes, int offset, int length, boolean hold) throws IOException;

    @Override
    void close();
  }
}
