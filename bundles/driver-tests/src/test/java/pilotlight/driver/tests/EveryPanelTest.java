package pilotlight.driver.tests;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Rotation;
import pilotlight.api.transport.Bus;

/** Random frame sequences, seeded, through every model, bus and rotation. */
class EveryPanelTest {
  /** Try others with {@code -Dpilotlight.seed=N}. */
  private static final long SEED = Long.getLong("pilotlight.seed", 2026);

  static Stream<Arguments> everyModelBusAndRotation() {
    return Rig.DRIVERS.stream()
        .flatMap(driver -> driver.glasses().stream())
        .flatMap(
            glass ->
                buses(glass.model())
                    .flatMap(
                        bus ->
                            Stream.of(Rotation.values())
                                .map(turn -> Arguments.of(glass.model(), bus, turn))));
  }

  static Stream<Arguments> everyDesignAndBus() {
    return Rig.DESIGNS.stream().flatMap(model -> buses(model).map(bus -> Arguments.of(model, bus)));
  }

  private static Stream<Bus> buses(String model) {
    return Rig.settings("main", model).model().buses().stream().sorted();
  }

  @ParameterizedTest
  @MethodSource("everyModelBusAndRotation")
  void theGlassEqualsEveryFrame(String model, Bus bus, Rotation turn) throws IOException {
    play(model, "bus = " + bus, "rotation = " + turn.degrees());
  }

  @ParameterizedTest
  @MethodSource("everyDesignAndBus")
  void withChipSelectOnALineAndNoResetLine(String model, Bus bus) throws IOException {
    play(model, "bus = " + bus, "gpio.cs = CS", "gpio.reset = none");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "NHD-1.27-12896ASC3 | colors = 262k       | rotation = 270",
        "NHD-1.27-12896ASC3 | colors = 262k       | bus = spi-3wire",
        "NHD-1.27-12896ASC3 | lock = true         | bus = spi",
        "NHD-1.27-12896ASC3 | scroll = left       | scroll.rows = 80-95",
        "NHD-2.8-25664UCB2  | lock = true         | bus = spi-3wire",
        "NHD-2.8-25664UCB2  | cost.spi = 0        | cost.gpio = 0",
        "NHD-2.8-25664UCB2  | cost.spi = 10000    | spi.hz = 100MHz",
        "NHD-2.8-25664UCB2  | window.reuse = always | bus = spi",
        "NHD-2.7-12864UCY3  | window.reuse = always | cost.spi = 0",
        "NHD-2.7-12864UCY3  | window.reuse = frame | cost.spi = 0",
        "NHD-1.27-12896ASC3 | window.reuse = always | bus = spi-3wire",
        "NHD-1.27-12896ASC3 | lock = true         | bus = spi-3wire",
        "NHD-2.7-12864WDY3  | window.reuse = off  | spi.mode = 3",
        "NHD-2.7-12864WDY3  | bus = spi-3wire     | gpio.dc = DC",
        "NHD-2.7-12864WDY3  | bus = 8080          | gpio.rd = RD",
        "NHD-2.7-12864UCY3  | bus = 6800          | gpio.rw = RW",
      })
  void withOtherSettings(String model, String first, String second) throws IOException {
    play(model, first, second);
  }

  @ParameterizedTest
  @ValueSource(strings = {"spidev0.0", "spidev0.1"})
  void twoPanelsShareABusAndDcFromTwoThreads(String secondDevice) throws Exception {
    try (Rig left =
        new Rig(Rig.YELLOW, "spi.device = /dev/spidev0.0", "gpio.dc = DC", "gpio.cs = CS0")) {
      Rig right =
          left.beside(
              "right",
              Rig.COLOR,
              "spi.device = /dev/" + secondDevice,
              "gpio.dc = DC",
              "gpio.cs = CS1");
      FutureTask<Void> other = new FutureTask<>(() -> play(right, 1, 60));
      new Thread(other).start();
      play(left, 2, 60);
      other.get(1, TimeUnit.MINUTES);
    }
  }

  private static void play(String model, String... lines) throws IOException {
    try (Rig rig = new Rig(model, lines)) {
      play(rig, SEED + List.of(model, List.of(lines)).hashCode(), 16);
    }
  }

  private static Void play(Rig rig, long seed, int frames) throws IOException {
    Scribbler scribbler = new Scribbler(seed, rig.display.geometry().size());
    for (int i = 0; i < frames; i++) {
      Frame frame = scribbler.next();
      rig.display.show(frame);
      rig.assertShows(frame);
    }
    return null;
  }
}
