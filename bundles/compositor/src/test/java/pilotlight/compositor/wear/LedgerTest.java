package pilotlight.compositor.wear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pilotlight.api.display.Emission;
import pilotlight.api.display.Geometry;
import pilotlight.api.display.Glass;
import pilotlight.api.graphics.ColorDepth;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Rotation;
import pilotlight.api.graphics.Size;

class LedgerTest {
  private static final Size SIZE = new Size(6, 4);
  private static final Duration HOUR = Duration.ofHours(1);
  private static final Glass GREY = glass(ColorDepth.GREY_16);
  private static final Emission LINEAR =
      new Emission(1, IntStream.range(0, 16).mapToObj(n -> Math.max(0, n - 1) / 14.0).toList());

  private static Glass glass(ColorDepth depth) {
    return new Glass("test", SIZE, depth, 0xFFFFFF, Duration.ofHours(10_000));
  }

  @Test
  void equalsThePlainSumOverAnyFramesDrivesAndRotations() {
    Random random = new Random(5);
    Ledger ledger = new Ledger(Wear.none(GREY));
    double[] expected = new double[SIZE.area()];

    for (int round = 0; round < 300; round++) {
      Geometry geometry = new Geometry(GREY, Rotation.values()[round / 20 % 4]);
      Frame frame = new Frame(geometry.size());
      double drive = random.nextInt(5) / 4.0;
      int minutes = random.nextInt(600);
      for (int y = 0; y < frame.size().height(); y++) {
        for (int x = 0; x < frame.size().width(); x++) {
          int level = random.nextBoolean() ? 15 : random.nextInt(16);
          frame.set(x, y, level * 0x111111);
          Point on = geometry.rotation().toGlass(new Point(x, y), SIZE);
          expected[on.y() * 6 + on.x()] +=
              minutes / 60.0 * Math.max(0, level - 1) / 14 * Math.pow(drive, 1.78);
        }
      }
      ledger.show(frame, geometry, LINEAR);
      ledger.expose(Duration.ofMinutes(minutes), drive);
    }

    assertThat(ledger.wear().hours()).containsExactly(expected, within(1e-9));
  }

  @Test
  void eachColourAgesByItself() {
    Glass color = glass(ColorDepth.RGB_65K);
    Emission linear = new Emission(1, IntStream.range(0, 64).mapToObj(n -> n / 63.0).toList());
    Ledger ledger = new Ledger(Wear.none(color));
    Frame frame = new Frame(SIZE);
    frame.set(0, 0, 0xFF8000);

    ledger.show(frame, new Geometry(color, Rotation.R0), linear);
    ledger.expose(HOUR, 1);

    assertThat(ledger.wear().hours()).startsWith(new double[] {1, 32 / 63.0, 0, 0}, within(1e-9));
  }

  @Test
  void aControllerThatLightsAllPixelsWearsTheBlackOnesToo() {
    Ledger ledger = new Ledger(Wear.none(GREY));
    Geometry upright = new Geometry(GREY, Rotation.R0);
    ledger.show(new Frame(SIZE), upright, LINEAR);
    ledger.expose(HOUR, 1);

    ledger.show(new Frame(SIZE), upright, new Emission(1, Collections.nCopies(16, 1.0)));
    ledger.expose(HOUR, 1);

    assertThat(ledger.wear().hours()).containsOnly(1);
  }

  @Test
  void theSummaryAndTheHeatMapFindAWornColumn() {
    Wear wear = Wear.none(GREY);
    for (int y = 0; y < 4; y++) {
      wear.hours()[y * 6 + 4] = 200;
      wear.hours()[y * 6 + 5] = 500;
    }

    Wear.Summary summary = wear.summary();
    assertThat(summary.shareOfLife(summary.worst())).isEqualTo(0.05);
    assertThat(summary.mean()).isCloseTo(700 / 6.0, within(1e-9));
    assertThat(summary.unevenness())
        .as("a row's end is not the next row's neighbour")
        .isEqualTo(300);
    Frame map = HeatMap.of(wear, Rotation.R180);
    assertThat(map.get(0, 0)).isEqualTo(0xFFFFFF);
    assertThat(map.get(5, 0)).isZero();
  }
}
