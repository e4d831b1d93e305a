package pilotlight.driver.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import pilotlight.api.RefusedException;
import pilotlight.api.display.Geometry;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Size;
import pilotlight.api.health.Metric;
import pilotlight.driver.core.panel.PanelDisplay;
import pilotlight.driver.core.settings.DisplaySchema;
import pilotlight.driver.core.settings.DisplaySettings;
import pilotlight.driver.ssd1322.Ssd1322Settings;
import pilotlight.driver.ssd1325.Ssd1325Settings;
import pilotlight.driver.ssd1351.Ssd1351Settings;
import pilotlight.foundation.settings.SettingsFile;
import pilotlight.simulator.EmulatedPanel;
import pilotlight.simulator.Simulator;
import pilotlight.testkit.FakeTime;

/** A real driver on an emulated module, under a clock that moves only when told to. */
final class Rig implements AutoCloseable {
  static final String WIDE = "NHD-2.8-25664UCB2";
  static final String YELLOW = "NHD-2.7-12864WDY3";
  static final String COLOR = "NHD-1.27-12896ASC3";
  static final String OLD = "NHD-2.7-12864UCY3";

  /** One module of each design. */
  static final List<String> DESIGNS = List.of(WIDE, YELLOW, COLOR, OLD);

  static final List<DisplaySchema> DRIVERS =
      List.of(new Ssd1322Settings(), new Ssd1351Settings(), new Ssd1325Settings());

  final FakeTime time;
  final Simulator simulator;
  PanelDisplay display;

  private final String name;
  private final String model;
  private DisplaySettings settings;
  private long tickAt;

  Rig(String model, String... lines) {
    this(new FakeTime(), model, lines);
  }

  private Rig(FakeTime time, String model, String... lines) {
    this(time, Simulator.withSharedWires(time), "main", model, lines);
  }

  private Rig(FakeTime time, Simulator simulator, String name, String model, String... lines) {
    this.time = time;
    this.simulator = simulator;
    this.name = name;
    this.model = model;
    settings = settings(name, model, lines);
    startDriver();
  }

  /**
   * Reads a simulated panel's settings from lines such as {@code "rotation = 90"}.
   *
   * @param model a part number, or a controller such as {@code ssd1322} for {@code model = custom}
   */
  static DisplaySettings settings(String panel, String model, String... lines) {
    DisplaySchema driver =
        DRIVERS.stream()
            .filter(
                d ->
                    d.pid().endsWith("." + model)
                        || d.glasses().stream().anyMatch(glass -> glass.model().equals(model)))
            .findFirst()
            .orElseThrow();
    Map<String, String> file = new HashMap<>();
    file.putAll(
        Map.of(
            "service.pid",
            driver.pid() + "~" + panel,
            "model",
            model.startsWith("ssd") ? "custom" : model,
            "transport",
            "sim"));
    try {
      file.putAll(SettingsFile.parse(String.join("\n", lines).getBytes(StandardCharsets.UTF_8)));
      return driver.read(file);
    } catch (RefusedException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** Returns a second panel on the same board. */
  Rig beside(String panel, String otherModel, String... lines) {
    return new Rig(time, simulator, panel, otherModel, lines);
  }

  /** Starts a new driver, as a bundle does. It has not touched the wires yet. */
  void startDriver() {
    display = new PanelDisplay(settings, time, time::advance, () -> tickAt = time.nanos());
    display.configure(settings, simulator);
  }

  /** Replaces the settings file. */
  void edit(String... lines) {
    settings = settings(name, model, lines);
    display.configure(settings, simulator);
    pass(Duration.ZERO);
  }

  /** Lets time pass, with ticks only when the display has asked for them. */
  void pass(Duration duration) {
    long end = time.nanos() + duration.toNanos();
    while (tickAt - end <= 0) {
      time.advance(Duration.ofNanos(Math.max(0, tickAt - time.nanos())));
      long wait = display.tick().toNanos();
      tickAt = time.nanos() + Math.max(1, wait);
    }
    time.advance(Duration.ofNanos(Math.max(0, end - time.nanos())));
    simulator.shutDownOverdue();
  }

  /** Lets time pass while a compositor vouches for the picture. */
  void passAlive(int seconds) {
    for (int i = 0; i < seconds; i++) {
      display.keepAlive();
      pass(Duration.ofSeconds(1));
    }
  }

  /** Shows a frame of noise, and returns it. */
  Frame showNoise(long seed) throws IOException {
    Frame frame = noise(seed);
    display.show(frame);
    return frame;
  }

  Frame noise(long seed) {
    Size size = display.geometry().size();
    return new Frame(size, new Random(seed).ints(size.area()).toArray());
  }

  EmulatedPanel module() {
    return simulator.panel(name);
  }

  /** Returns a frame as the unrotated glass should show it. */
  Frame onGlass(Frame frame) {
    Geometry geometry = display.geometry();
    Frame glass = new Frame(geometry.glass().size());
    for (int y = 0; y < frame.size().height(); y++) {
      for (int x = 0; x < frame.size().width(); x++) {
        Point at = geometry.rotation().toGlass(new Point(x, y), glass.size());
        glass.set(at.x(), at.y(), geometry.glass().depth().quantize(frame.get(x, y)));
      }
    }
    return glass;
  }

  void assertShows(Frame frame) {
    assertThat(module().history().protocolErrors()).isEmpty();
    assertThat(module().isLit()).as("the glass is lit").isTrue();
    assertThat(Arrays.mismatch(module().picture().pixels(), onGlass(frame).pixels()))
        .as("the index of the first wrong pixel")
        .isEqualTo(-1);
  }

  double metric(String what) {
    return display.metrics().stream()
        .filter(metric -> metric.name().equals("pilotlight_display_" + what + "_total"))
        .mapToDouble(Metric::value)
        .sum();
  }

  /** No test may leave a protocol error behind. */
  @Override
  public void close() {
    display.close();
    simulator.close();
    if (simulator.hasPanel(name)) {
      assertThat(module().history().protocolErrors()).isEmpty();
    }
  }
}
