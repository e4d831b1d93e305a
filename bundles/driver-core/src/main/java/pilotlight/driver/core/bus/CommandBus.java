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

  /** Sends what is queued, and deselects the chip so that others can use the bus. */
  void finish() throws IOException;

  /** Returns a bus of this type on these wires. */
  static CommandBus of(Bus type, Wires wires) {
    return switch (type) {
      case SPI -> new FourWireBus(wires);
      case SPI_3WIRE -> new ThreeWireBus(wires);
      case PARALLEL_8080 -> ParallelBus.intel8080(wires);
      case PARALLEL_6800 -> ParallelBus.motorola6800(wires);
    };
  }
}
