package pilotlight.compositor.burnin;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.api.graphics.Point;

class OrbitTest {
  private static final Duration PERIOD = Duration.ofMinutes(1);

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 16})
  void movesOnePixelAStepAndSpendsEqualTimeAtEveryOffset(int pixels) throws Exception {
    Bench bench = new Bench("shift.pixels = " + pixels);
    int offsets = (pixels + 1) * (pixels + 1);
    Map<Point, Integer> periods = new HashMap<>();

    for (int step = 0; step < 4 * offsets; step++) {
      Point from = bench.protection.offset();
      bench.after(PERIOD);
      Point to = bench.protection.offset();
      assertThat(Math.abs(to.x() - from.x()) + Math.abs(to.y() - from.y())).isLessThan(2);
      assertThat(to.x()).isBetween(0, pixels);
      assertThat(to.y()).isBetween(0, pixels);
      periods.merge(to, 1, Integer::sum);
    }

    assertThat(periods).hasSize(offsets);
    assertThat(periods.values()).containsOnly(4);
  }

  @Test
  void waitsForTheFingerAndThenTakesOneStepOnly() throws Exception {
    Bench bench = new Bench();
    bench.fingerDown = true;
    bench.after(PERIOD.multipliedBy(5));
    bench.step();
    assertThat(bench.protection.offset()).isEqualTo(new Point(0, 0));

    bench.fingerDown = false;
    bench.step();
    assertThat(bench.protection.offset()).isEqualTo(new Point(1, 0));
  }

  @Test
  void goesOnDuringAnAlarm() throws Exception {
    Bench bench = new Bench("idle.off = 1s");
    bench.alarm = true;
    bench.after(PERIOD.multipliedBy(2));

    assertThat(bench.protection.offset()).isEqualTo(new Point(2, 0));
  }
}
