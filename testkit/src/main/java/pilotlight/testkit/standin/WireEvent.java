package pilotlight.testkit.standin;

import java.util.Map;

/** One system call that reached a wire. */
public sealed interface WireEvent {
  /** Returns when, on the clock of {@link System#nanoTime()}, which all processes share. */
  long nanos();

  /**
   * One SPI message, to a device such as {@code /dev/spidev0.1}.
   *
   * @param held whether chip select stayed low afterwards
   */
  record Spi(long nanos, String device, int hz, int mode, byte[] bytes, boolean held)
      implements WireEvent {}

  /**
   * Lines of one chip took levels, by offset.
   *
   * @param claim whether these are the first levels of a request
   */
  record Levels(long nanos, int chip, boolean claim, Map<Integer, Boolean> levels)
      implements WireEvent {}

  /** A register's number, and the values written from there on. */
  record I2cWrite(long nanos, String device, byte[] bytes) implements WireEvent {}
}
