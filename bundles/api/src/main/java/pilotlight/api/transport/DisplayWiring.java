package pilotlight.api.transport;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one display module is connected.
 *
 * @param panel the panel's name
 * @param model the module's part number, from which a simulator knows what to emulate
 * @param spi absent on a parallel bus
 * @param lines the signals that are wired, each to a line's name or to {@code chip:offset}
 */
public record DisplayWiring(
    String panel, String model, Bus bus, @Nullable Spi spi, Map<Signal, String> lines) {

  public DisplayWiring {
    lines = Map.copyOf(lines);
  }

  /** An SPI device node, its clock and its mode (0 or 3). Words have 8 bits, high bit first. */
  public record Spi(String device, int hz, int mode) {}
}
