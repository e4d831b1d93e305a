package pilotlight.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilotlight.api.graphics.ColorDepth;
import pilotlight.screen.model.Truth;

class ConditionTest {
  private static Bench bench(String when) {
    return new Bench(ColorDepth.GREY_16)
        .show(
            """
            tags: {a: {map: {3: Fault}}, b: , rounded: {decimals: 0}}
            alarms: [{id: x, when: %s, deadband: 0.5}]
            pages: [{id: p, widgets: []}]
            """
                .formatted(when));
  }

  private static Truth answer(Bench bench, boolean active) {
    return bench.screen.alarms().get(0).test(bench.tags(), active);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {tag: a, above: 8}                      | 8.01    | TRUE    | TRUE
          {tag: a, above: 8}                      | 8       | FALSE   | TRUE
          {tag: a, above: 8}                      | 7.5     | FALSE   | FALSE
          {tag: a, below: 2}                      | 2.4     | FALSE   | TRUE
          {tag: a, not: {below: 8}}               | 7.6     | FALSE   | TRUE
          {tag: a, above: 1, below: 5}            | 6       | FALSE   | FALSE
          {tag: a, any: [{below: 1}, {above: 5}]} | 6       | TRUE    | TRUE
          {tag: a, above: 8}                      | words   | UNKNOWN | UNKNOWN
          {tag: a, above: 8}                      | NaN     | UNKNOWN | UNKNOWN
          {tag: a}                                | ON      | TRUE    | TRUE
          {tag: a}                                | 0       | FALSE   | FALSE
          {tag: a, equals: true}                  | 1       | TRUE    | TRUE
          {tag: a, equals: 3}                     | 3.0     | TRUE    | TRUE
          {tag: a, equals: fault}                 | 3       | TRUE    | TRUE
          {tag: a, equals: Auto}                  | AUTO    | TRUE    | TRUE
          {tag: a, equals: 9007199254740993}      | 9007199254740992 | FALSE | FALSE
          {tag: a, bit: 63}                       | 9223372036854775808 | TRUE | TRUE
          {tag: a, bit: 1}                        | 5       | FALSE   | FALSE
          {tag: a, quality: [bad, stale]}         | NaN     | TRUE    | TRUE
          {any: [{tag: a}, {tag: b}]}             | 1       | TRUE    | TRUE
          {any: [{tag: a}, {tag: b}]}             | 0       | UNKNOWN | UNKNOWN
          {all: [{tag: a}, {tag: b}]}             | 0       | FALSE   | FALSE
          """)
  void theAnswerDependsOnWhetherTheAlarmIsActive(
      String when, String payload, Truth atRest, Truth active) {
    Bench bench = bench(when).set("a", payload);
    assertThat(List.of(answer(bench, false), answer(bench, true))).containsExactly(atRest, active);
  }

  @Test
  void aStaleValueNeitherRaisesNorClears() {
    assertThat(answer(bench("{tag: a, above: 8}").set("a", "1").stale("a"), true))
        .isEqualTo(Truth.UNKNOWN);
  }

  @Test
  void roundingForTheEyeDoesNotMakeValuesEqual() {
    assertThat(answer(bench("{tag: rounded, equals: 1}").set("rounded", "0.6"), false))
        .isEqualTo(Truth.FALSE);
  }
}
