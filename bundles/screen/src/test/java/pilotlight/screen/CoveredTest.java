package pilotlight.screen;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.api.graphics.Box;

/** The upper half of a 7 passes for a minus, and the lower half of an 8 for a 6. */
class CoveredTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "type: value, tag: a, label: Level",
        "type: text, text: '{a}', size: fit",
        "type: gauge, tag: a",
        "type: bar, tag: a, direction: up",
        "type: list, items: [a], size: fit",
        "type: stepper, tag: a, min: 0, max: 99, action: {publish: x}"
      })
  void aWidgetThatIsPartlyCoveredFitsItselfToTheRest(String keys) {
    Bench covered = Bench.with("{" + keys + ", box: [0, 0, 126, 62]}").set("a", "78");
    Sight whole = covered.sight();
    Bench small = Bench.with("{" + keys + ", box: [0, 25, 126, 20]}").set("a", "78");

    assertThat(covered.leaveClear(25, 45).sight()).isEqualTo(small.sight());
    assertThat(covered.leaveClear(0, 62).sight()).isEqualTo(whole);
  }

  @Test
  void aSliverIsLeftOutAndTakesNoPress() {
    Bench bench = Bench.with("{type: button, text: Stop, action: {publish: x, payload: stop}}");

    assertThat(bench.leaveClear(14, 62).tap(60, 16).sight().isDark()).isTrue();
    assertThat(bench.payloads()).isEmpty();
    assertThat(bench.leaveClear(5, 62).pass(500).tap(60, 16).payloads()).containsExactly("stop");
  }

  @Test
  void aGaugeTooSmallForItsRingStillGivesItsValue() {
    assertThat(Bench.with("{type: gauge, tag: a, height: 9}").set("a", "100").sight())
        .isEqualTo(Bench.with("{type: value, tag: a, height: 9}").set("a", "100").sight());
  }

  @Test
  void aQuestionMovesOutFromUnderACoverOrIsDropped() {
    Bench bench =
        Bench.with("{type: button, text: Go, confirm: ask, action: {publish: x, payload: go}}");
    bench.tap(60, 8).leaveClear(0, 33).pass(500);
    assertThat(bench.sight().within(new Box(0, 33, 126, 29)).isDark()).isTrue();
    assertThat(bench.tap(100, 28).payloads()).containsExactly("go");

    bench.pass(1000).tap(60, 8).leaveClear(25, 33).pass(500).tap(100, 31);
    assertThat(bench.view.isBusy()).isFalse();
    assertThat(bench.payloads()).containsExactly("go");
  }
}
