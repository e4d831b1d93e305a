package pilotlight.itests.kernel;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pilotlight.api.graphics.ColorDepth;
import pilotlight.api.transport.Bus;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.api.transport.Signal;
import pilotlight.itests.rig.Site;

/** A module on the virtual board. */
record WiredPanel(String controller, ColorDepth depth, DisplayWiring wiring) {
  /** As {@code boards/pi-2.7-touch} has it. */
  static final WiredPanel MAIN =
      of(
          "ssd1322",
          "main",
          Site.TOUCH,
          Bus.SPI,
          0,
          Map.of(Signal.DC, 24, Signal.RESET, 25, Signal.SHUTDOWN, 23));

  static final List<WiredPanel> ALL =
      List.of(
          MAIN,
          of("ssd1322", "threewire", Site.WIDE, Bus.SPI_3WIRE, 1, Map.of(Signal.RESET, 22)),
          of("ssd1325", "legacy", Site.LEGACY, Bus.SPI, 2, Map.of(Signal.DC, 24, Signal.RESET, 19)),
          of("ssd1351", "color", Site.COLOR, Bus.SPI, 3, Map.of(Signal.DC, 24, Signal.RESET, 18)),
          of("ssd1322", "parallel", "NHD-2.7-12864WDY3", Bus.PARALLEL_8080, null, parallelLines()));

  String name() {
    return wiring.panel();
  }

  String fileName() {
    return "pilotlight." + controller + "-" + name() + ".cfg";
  }

  String settings() {
    StringBuilder text =
        new StringBuilder("model = %s\nbus = %s\n".formatted(wiring.model(), wiring.bus()));
    if (wiring.spi() != null) {
      text.append("spi.device = ").append(wiring.spi().device()).append('\n');
    }
    new EnumMap<>(wiring.lines())
        .entrySet().stream()
            .collect(
                Collectors.toMap(
                    line -> line.getKey().setting(), Map.Entry::getValue, (a, b) -> a + ", " + b))
            .forEach((key, lines) -> text.append(key).append(" = ").append(lines).append('\n'));
    return text.toString();
  }

  private static WiredPanel of(
      String controller,
      String name,
      String model,
      Bus bus,
      @Nullable Integer chipSelect,
      Map<Signal, Integer> offsets) {
    DisplayWiring.Spi spi =
        chipSelect == null
            ? null
            : new DisplayWiring.Spi("/dev/spidev0." + chipSelect, 1_000_000, 0);
    Map<Signal, String> lines = new EnumMap<>(Signal.class);
    offsets.forEach((signal, offset) -> lines.put(signal, "vboard:" + offset));
    ColorDepth depth = model.equals(Site.COLOR) ? ColorDepth.RGB_65K : ColorDepth.GREY_16;
    return new WiredPanel(controller, depth, new DisplayWiring(name, model, bus, spi, lines));
  }

  /** D0 to D7, D/C and reset are lines 0 to 9. */
  private static Map<Signal, Integer> parallelLines() {
    Map<Signal, Integer> lines = new EnumMap<>(Map.of(Signal.WR, 10));
    EnumSet.range(Signal.D0, Signal.RESET).forEach(signal -> lines.put(signal, signal.ordinal()));
    return lines;
  }
}
