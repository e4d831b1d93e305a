package pilotlight.driver.core.bus;

import java.io.IOException;
import pilotlight.api.transport.Bus;

/**
 * Carries bytes to a controller, each with its D/C level, in as few calls as the bus allows. Hold
 * the port's lock from the first byte to {@link #finish()}. After a failure, use a new bus.
 */
public interface CommandBus {
  /** Queues one byte, with D/C high if it is data. */
  void write(int value, boolean data) throws IOException;

  /** Queues bytes with D/C high. */
  void data(byte[] bytes, int offset, int length) throws IOException;

  /**
   * Keeps the chip selected from any data to the command behind it, until {@link #finish()}. Only a
   * bus that has to end a message between the two needs telling.
   */
  default void holdAfterData() {}

  /** Sends what is queued, and deselects the chip so that others can use the bus. */
  void finish() throws IOException;

  /**
   * Returns a bus of this type on these wires.
   *
   * @param padding a command that does no harm at the end of any exchange
   */
  static CommandBus of(Bus type, Wires wires, int padding) {
    return switch (type) {
      case SPI -> new FourWireBus(wires);
      case SPI_3WIRE -> new ThreeWireBus(wires, padding);
      case PARALLEL_8080 -> ParallelBus.intel8080(wires);
      case PARALLEL_6800 -> ParallelBus.motorola6800(wires);
    };
  }
}
