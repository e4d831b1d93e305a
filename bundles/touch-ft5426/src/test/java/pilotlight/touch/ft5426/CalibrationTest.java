package pilotlight.touch.ft5426;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.api.RefusedException;
import pilotlight.api.Registration;
import pilotlight.api.display.Geometry;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Rotation;
import pilotlight.foundation.touch.Calibratable.Sample;

class CalibrationTest {
  private static final List<Point> CORNERS = corners(Heard.turned(Rotation.R0));

  private final Rig rig = new Rig();

  CalibrationTest() throws RefusedException {}

  @ParameterizedTest
  @CsvSource({"R0, 1", "R90, 4", "R180, 3", "R270, 30"})
  void afterItATouchLandsUnderTheFingerHoweverTheSensorLies(Rotation rotation, int scale)
      throws RefusedException {
    Geometry geometry = Heard.turned(rotation);
    rig.sensor.orient(geometry);
    for (int lie = 0; lie < 8; lie++) {
      UnaryOperator<Point> chip = chip(geometry, scale, lie);

      rig.sensor.calibrate(
          corners(geometry).stream().map(at -> new Sample(at, chip.apply(at))).toList());
      rig.sensor.configure(
          Heard.settings(
              rig.stored.entrySet().stream().map(Object::toString).toArray(String[]::new)));

      Point last = new Point(geometry.size().width() - 1, geometry.size().height() - 1);
      for (Point aim : List.of(new Point(0, 0), new Point(40, 25), last)) {
        rig.heard.touches.clear();
        rig.pass(300).tap(chip.apply(aim).x(), chip.apply(aim).y());
        assertThat(rig.heard.touches.get(0).point()).as("%s", rig.stored).isEqualTo(aim);
      }
    }
  }

  @Test
  void aFingerThatMissesEachCrossByTwoPixelsIsGoodEnough() throws RefusedException {
    assertThat(rig.sensor.calibrate(samples("36,20 472,36 488,232 20,216")))
        .isEqualTo("range.x=0-510 range.y=0-254 swap.xy=false invert.x=false invert.y=false");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "60,30 60,30 60,30 60,30", // one place
        "60,30 64,30 64,33 60,33", // one place, and a shaky hand
        "7,7 120,7 7,56 120,56", // out of order
        "7,7 120,7 120,56 60,30", // one miss
        "7,7 120,7 120,7 7,7" // a dead axis
      })
  void implausibleTouchesStoreNothing(String touches) {
    assertThatThrownBy(() -> rig.sensor.calibrate(samples(touches)))
        .hasMessageContaining("do not lie as the crosses do");
    assertThat(rig.stored).isEmpty();
  }

  @Test
  void whileItMeasuresOnlyLoneFingersCountAndNoneReachesThePage() {
    List<String> raw = new ArrayList<>();
    rig.press(0, 5, 5);
    Registration measuring = rig.sensor.measure(it -> raw.add(it.phase() + " " + it.raw().x()));

    rig.pass(100).release(0).tap(4000, 200).press(0, 1, 1).press(1, 9, 9).release(1).release(0);
    rig.press(0, 30, 30);
    measuring.close();
    rig.pass(100).release(0).pass(500);

    assertThat(String.join(", ", raw))
        .isEqualTo("DOWN 4000, UP 4000, DOWN 1, CANCEL 9, CANCEL 9, CANCEL 1, DOWN 30, CANCEL 30");
    assertThat(rig.heard.fingers()).containsExactly("DOWN 0 5,5", "CANCEL 0 5,5");
    assertThat(rig.heard.gestures).isEmpty();
  }

  @Test
  void aPressFarOutOfRangeIsToldOnceAndOneOnTheRimNever() {
    AtomicInteger strays = new AtomicInteger();
    rig.sensor.onStray(strays::incrementAndGet);

    rig.tap(135, 66).pass(100).press(0, 400, 20).pass(1000).release(0);

    assertThat(strays).hasValue(1);
  }

  @Test
  void aWrongRangeIsReportedThroughAnOfferUntilItIsMended() throws RefusedException {
    rig.tap(400, 20).pass(100);

    Registration offer = rig.sensor.measure(touch -> {});
    rig.pass(100).tap(400, 20);
    offer.close();
    assertThat(rig.pass(100).health().detail()).contains("a touch at 400,20 is outside");

    rig.sensor.configure(Heard.settings("range.x=0-511"));
    assertThat(rig.pass(100).health().detail()).doesNotContain("outside");
  }

  private static List<Point> corners(Geometry geometry) {
    int right = geometry.size().width() - 8;
    int bottom = geometry.size().height() - 8;
    return List.of(
        new Point(7, 7), new Point(right, 7), new Point(right, bottom), new Point(7, bottom));
  }

  /** The bits of {@code lie} mirror X, mirror Y, and swap the two. */
  private static UnaryOperator<Point> chip(Geometry geometry, int scale, int lie) {
    return aim -> {
      Point glass = geometry.rotation().toGlass(aim, geometry.glass().size());
      int x = 20 + scale * ((lie & 1) == 0 ? glass.x() : 127 - glass.x());
      int y = 50 + scale * ((lie & 2) == 0 ? glass.y() : 63 - glass.y());
      return (lie & 4) == 0 ? new Point(x, y) : new Point(y, x);
    };
  }

  private static List<Sample> samples(String touches) {
    int[] raw = List.of(touches.split("[ ,]")).stream().mapToInt(Integer::parseInt).toArray();
    return IntStream.range(0, CORNERS.size())
        .mapToObj(i -> new Sample(CORNERS.get(i), new Point(raw[2 * i], raw[2 * i + 1])))
        .toList();
  }
}
