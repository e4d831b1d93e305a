package pilotlight.api.transport;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one display module is connected.
 *
 * @param panel the panel's name
 * @param model the module's part number, from which a simulator knows what to emulate
 * @param spi absent on a parallel bus
 * @param lines the signals that are wired, each to a line's name or to {@code chip:offset}
 * @param described what a simulator is to emulate in place of {@code model}, if settings describe
 *     the module. Since 1.1.
 */
public record DisplayWiring(
    String panel,
    String model,
    Bus bus,
    @Nullable Spi spi,
    Map<Signal, String> lines,
    @Nullable Described described) {

  public DisplayWiring {
    lines = Map.copyOf(lines);
  }

  /** Makes the wiring of a module that its part number describes. */
  public DisplayWiring(
      String panel, String model, Bus bus, @Nullable Spi spi, Map<Signal, String> lines) {
    this(panel, model, bus, spi, lines, null);
  }

  /** An SPI device node, its clock and its mode (0 or 3). Words have 8 bits, high bit first. */
  public record Spi(String device, int hz, int mode) {}

  /**
   * A module whose glass is taken to be bonded so that its init list shows the picture upright.
   *
   * @param controller the chip's name, such as {@code SSD1322}
   * @param firstColumn the lowest column address of the glass
   * @param doubled whether a pixel has two segments
   * @param mirrorX whether the glass shows RAM's columns from right to left
   * @param mirrorY whether the glass shows RAM's rows from bottom to top
   * @param tint the colour of a fully lit pixel
   * @param init commands, each an opcode and its parameters
   * @since 1.1
   */
  public record Described(
      String controller,
      int width,
      int height,
      int firstColumn,
      boolean doubled,
      boolean mirrorX,
      boolean mirrorY,
      int tint,
      List<List<Integer>> init) {
    public Described {
      init = init.stream().map(List::copyOf).toList();
    }
  }
}
