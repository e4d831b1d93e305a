package pilotlight.touch.ft5426;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilotlight.api.RefusedException;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Rotation;

class GesturesTest {
  private final Rig rig = new Rig();

  GesturesTest() throws RefusedException {}

  @Test
  void aTapMayWobble() {
    rig.press(0, 12, 30).press(0, 16, 27).release(0).pass(500);

    assertThat(rig.heard.events()).containsExactly("tap 12,30");
  }

  @Test
  void aClickShorterThanAScanIsStillATap() {
    rig.chip.press(0, new Point(5, 6));
    rig.chip.release(0);
    rig.pass(600);

    assertThat(rig.heard.fingers()).containsExactly("DOWN 0 5,6", "UP 0 5,6");
    assertThat(rig.heard.events()).containsExactly("tap 5,6");
  }

  @Test
  void aDoubleTapIsNotAlsoATap() {
    rig.tap(40, 20).tap(44, 22).pass(500);

    assertThat(rig.heard.events()).containsExactly("double-tap 40,20");
  }

  @Test
  void tapsFarApartInSpaceOrTimeStaySingle() {
    rig.tap(10, 20).tap(100, 20).pass(300).tap(100, 20).pass(500);

    assertThat(rig.heard.events()).containsExactly("tap 10,20", "tap 100,20", "tap 100,20");
  }

  @Test
  void withoutAGapTapsComeAtOnce() throws RefusedException {
    Rig eager = new Rig("gesture.gap=0ms").tap(40, 20).tap(40, 20);

    assertThat(eager.heard.events()).containsExactly("tap 40,20", "tap 40,20");
  }

  @Test
  void aLongPressComesWhileTheFingerIsDownAndIsItsOnlyGesture() {
    rig.press(0, 60, 30).pass(500);
    assertThat(rig.heard.events()).isEmpty();

    rig.pass(300);
    assertThat(rig.heard.events()).containsExactly("long-press 60,30");

    rig.press(0, 120, 30).release(0).pass(500);
    assertThat(rig.heard.events()).hasSize(1);
  }

  @Test
  void aTapIsKeptWhenAnotherGestureFollowsFromTheSamePlace() {
    rig.tap(60, 30).drag(60, 30, 20, 30).tap(60, 30).press(0, 60, 30).pass(900);

    assertThat(rig.heard.events())
        .containsExactly("tap 60,30", "swipe-left 60,30", "tap 60,30", "long-press 60,30");
  }

  @ParameterizedTest
  @CsvSource({"44,33,swipe-left", "76,28,swipe-right", "63,14,swipe-up", "55,46,swipe-down"})
  void sixteenPixelsMakeASwipe(int toX, int toY, String kind) {
    rig.drag(60, 30, toX, toY).pass(500);

    assertThat(rig.heard.events()).containsExactly(kind + " 60,30");
  }

  @Test
  void shortDiagonalAndReturningDragsAreNothing() {
    rig.drag(60, 30, 75, 30).drag(20, 10, 60, 50);
    rig.press(0, 10, 10).press(0, 60, 10).press(0, 10, 10).release(0).pass(500);

    assertThat(rig.heard.events()).isEmpty();
  }

  @Test
  void aPinchZoomsAboutItsCentreAndIsNoSwipe() {
    rig.press(3, 50, 30).press(7, 70, 30).press(3, 20, 30).release(7).release(3);
    rig.press(0, 10, 20).press(1, 110, 40).press(1, 50, 30).release(0).release(1).pass(500);

    assertThat(rig.heard.events()).containsExactly("zoom-in 60,30", "zoom-out 60,30");
  }

  @Test
  void aPalmIsNoGesture() {
    rig.press(0, 10, 10).press(1, 30, 10).press(2, 50, 10).press(0, 100, 50).pass(1000);
    rig.release(0).release(1).release(2).pass(500);

    assertThat(rig.heard.events()).isEmpty();
  }

  @Test
  void aSwipeFollowsThePicturesRotation() {
    rig.sensor.orient(Heard.turned(Rotation.R90));

    rig.pass(300).drag(60, 10, 60, 50);

    assertThat(rig.heard.events()).containsExactly("swipe-right 10,67");
  }

  @ParameterizedTest
  @CsvSource({
    "0x1C,R0,swipe-up",
    "0x14,R0,swipe-down",
    "0x10,R0,swipe-left",
    "0x18,R0,swipe-right",
    "0x48,R0,zoom-in",
    "0x49,R0,zoom-out",
    "0x14,R90,swipe-right",
    "0x10,R180,swipe-right",
    "0x00,R0,swipe-right",
    "0x77,R0,swipe-right"
  })
  void theChipsVerdictReplacesOursWhenAskedForAndGiven(int code, Rotation rotation, String kind)
      throws RefusedException {
    Rig asking = new Rig("gesture.source=chip");
    asking.sensor.orient(Heard.turned(rotation));

    asking.pass(300).press(0, 20, 30).chip.recognise(code);
    asking.press(0, 60, 30).release(0).pass(500);

    assertThat(asking.heard.gestures).singleElement().returns(kind, g -> g.kind().toString());
  }

  @Test
  void theChipsVerdictIsIgnoredByDefault() {
    rig.press(0, 20, 30).chip.recognise(0x1C);
    rig.press(0, 60, 30).release(0).pass(500);

    assertThat(rig.heard.events()).containsExactly("swipe-right 20,30");
  }

  @Test
  void aStaleVerdictDoesNotTurnATapIntoASwipe() throws RefusedException {
    Rig asking = new Rig("gesture.source=chip");

    asking.press(0, 20, 30).chip.recognise(0x10);
    asking.release(0).pass(500);

    assertThat(asking.heard.events()).containsExactly("tap 20,30");
  }
}
