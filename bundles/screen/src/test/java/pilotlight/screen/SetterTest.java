package pilotlight.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilotlight.api.graphics.ColorDepth;

/** The toggle and the stepper. */
class SetterTest {
  private static final String TOGGLE = "{type: toggle, tag: a, text: Pump, action: {publish: set}}";

  private static Bench stepper(String tag, String keys) {
    return new Bench(ColorDepth.GREY_16)
        .show(
            """
            tags: {a: {%s}}
            pages:
              - {id: main, widgets: [{type: stepper, tag: a, size: 11, height: 30, action: {publish: set}, %s}]}
              - {id: other, widgets: []}
            """
                .formatted(tag, keys));
  }

  private static Bench oven() {
    return stepper("", "min: 100, max: 250, step: 5").set("a", "180");
  }

  private static Bench plus(Bench bench) {
    return bench.tap(120, 10);
  }

  private static Bench minus(Bench bench) {
    return bench.tap(5, 10);
  }

  @Test
  void aToggleIsPendingUntilThePlantConfirms() {
    Bench bench = Bench.with(TOGGLE).set("a", "OFF").tap(100, 8);
    assertThat(bench.set("a", "OFF").tap(100, 8).reads("pending")).isTrue();
    assertThat(bench.set("a", "ON").sight()).isEqualTo(Bench.with(TOGGLE).set("a", "1").sight());
    assertThat(bench.pass(60_000).payloads()).containsExactly("true");
  }

  @Test
  void aToggleSaysWhenThePlantDoesNotAndThenShowsThePlantsState() {
    Bench bench = Bench.with(TOGGLE).set("a", "0");
    Sight off = bench.sight();
    assertThat(bench.tap(100, 8).pass(5000).reads("Not confirmed")).isTrue();
    assertThat(bench.pass(10_000).sight()).isEqualTo(off);
  }

  @Test
  void aLateConfirmationEndsTheComplaint() {
    assertThat(Bench.with(TOGGLE).set("a", "0").tap(100, 8).pass(6000).set("a", "1").reads("Pump"))
        .isTrue();
  }

  @Test
  void incomingValuesAreNeverEchoed() {
    assertThat(Bench.with(TOGGLE).set("a", "0").set("a", "1").pass(9000).published).isEmpty();
    assertThat(oven().set("a", "200").pass(9000).published).isEmpty();
  }

  @Test
  void aToggleSendsTheOppositeOfWhatTheOperatorSaw() {
    assertThat(Bench.with(TOGGLE).set("a", "0").down(100, 8).set("a", "1").up(100, 8).payloads())
        .containsExactly("true");
  }

  @Test
  void aToggleSpeaksThePlantsWords() {
    Bench bench =
        Bench.with(
            "{type: toggle, tag: a, on: OPEN, off: SHUT, action: {publish: v, payload: '{\"v\": \"{value}\"}'}}");
    bench.set("a", "shut").tap(60, 8).set("a", "open").tap(60, 8);
    assertThat(bench.payloads()).containsExactly("{\"v\": \"OPEN\"}", "{\"v\": \"SHUT\"}");
  }

  @Test
  void withoutAValueOrABrokerAPressIsVisiblyRefused() {
    assertThat(Bench.with(TOGGLE).tap(100, 8).reads("No value")).isTrue();
    assertThat(plus(stepper("", "min: 0, max: 9")).reads("No value")).isTrue();
    assertThat(
            Bench.with(TOGGLE).set("a", "0").stale("a").brokerAway().tap(100, 8).reads("Not sent"))
        .isTrue();
    Bench bench = plus(oven().brokerAway()).pass(1000);
    assertThat(bench.reads("Not sent")).isTrue();
    assertThat(bench.pass(60_000).published).hasSize(1);
    assertThat(bench.reads("180")).isTrue();
  }

  @Test
  void stepsAreGatheredAndIncomingValuesDoNotUndoThem() {
    Bench bench = plus(plus(oven()).set("a", "120").pass(500)).set("a", "125");
    assertThat(bench.reads("190")).isTrue();
    assertThat(bench.published).isEmpty();
    assertThat(bench.pass(1000).set("a", "180").reads("pending")).isTrue();
    assertThat(bench.reads("190")).isTrue();
    assertThat(bench.set("a", "190.0").reads("pending")).isFalse();
    assertThat(bench.payloads()).containsExactly("190");
  }

  @Test
  void aStepperThatIsNotConfirmedSaysSoAndGoesBack() {
    Bench bench = plus(oven()).pass(6000);
    assertThat(bench.reads("confirmed")).isTrue();
    assertThat(bench.pass(10_000).reads("180")).isTrue();
  }

  @Test
  void aStepWhilePendingGoesOnFromWhatWasSent() {
    assertThat(minus(plus(oven()).pass(1000)).pass(1000).payloads()).containsExactly("185", "180");
  }

  @Test
  void anEditThatEndsWhereItBeganSendsNothing() {
    assertThat(minus(plus(oven())).pass(9000).published).isEmpty();
  }

  @Test
  void holdingRepeatsUpToTheLimitAndASwipeUndoesIt() {
    assertThat(oven().down(120, 10).pass(9000).up(120, 10).pass(1000).payloads())
        .containsExactly("250");
    assertThat(oven().down(120, 10).pass(2000).move(60, 10).up(60, 10).pass(9000).published)
        .isEmpty();
  }

  @Test
  void leavingThePageDropsAnUnsentEdit() {
    assertThat(plus(oven()).turnTo("other").pass(9000).published).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
                                  | min: 0, max: 1, step: 0.1 | 0.69999999 | 0.8
                                  | min: 0, max: 50, step: 5  | 12         | 15
                                  | min: 0, max: 12, step: 5  | 10         | 12
                                  | min: 10, max: 20          | -40        | 10
                                  | min: 10, max: 20          | 99         |
          scale: 0.1, offset: -40 | min: 0, max: 30, step: 0.5 | 615       | 620
          """)
  void plusSendsTheNextStepInThePlantsUnits(String tag, String keys, String from, String sent) {
    Bench bench = plus(stepper(tag == null ? "" : tag, keys).set("a", from)).pass(1000);
    assertThat(bench.payloads()).isEqualTo(sent == null ? List.of() : List.of(sent));
  }

  @Test
  void aStepperCanAskBeforeItSends() {
    Bench bench = plus(stepper("", "min: 0, max: 9, confirm: ask").set("a", "1")).pass(2000);
    assertThat(bench.published).isEmpty();
    assertThat(bench.tap(100, 50).payloads()).containsExactly("2");
  }
}
