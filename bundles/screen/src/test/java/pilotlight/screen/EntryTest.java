package pilotlight.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.api.graphics.ColorDepth;

/** Typing a number, choosing a word, and what a stepper adds to plus and minus. */
class EntryTest {
  private static final String RECIPES = "map: {1: Bread, 2: Rolls, 10: Cake}";

  private static Bench show(String tag, String widget) {
    return new Bench(ColorDepth.GREY_16)
        .show(
            "{tags: {a: {topic: a, write: {topic: set}, %s}}, pages: [{id: p, widgets: [{tag: a, size: 11, %s}]}]}"
                .formatted(tag, widget));
  }

  private static Bench open(Bench bench) {
    return bench.tap(63, 10).pass(400);
  }

  /** Taps keys of a pad whose two rows of keys are these. */
  private static Bench type(Bench bench, String upper, String lower, String keys) {
    for (char key : keys.toCharArray()) {
      int column = Math.max(upper.indexOf(key), lower.indexOf(key));
      bench.tap(8 + column * 128 / upper.length(), upper.indexOf(key) >= 0 ? 30 : 52);
    }
    return bench;
  }

  private static Bench type(Bench bench, String keys) {
    return type(bench, "12345<", "67890=", keys);
  }

  @Test
  void twelveHundredTakesSixTouchesAndIsPendingUntilThePlantHasIt() {
    Bench bench = type(open(show("", "type: number, min: 0, max: 1200").set("a", "5")), "1200=");

    assertThat(bench.payloads()).containsExactly("1200");
    assertThat(bench.reads("pending")).isTrue();
    assertThat(bench.set("a", "1200").reads("pending")).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "12.5-=, -125",
    ".5=, 5",
    "1.2.9=, 12",
    "007=, 70",
    "12<3=, 130",
    "4--.=, 40",
    "0-=, 0",
    "-=,",
    "<<=,"
  })
  void signAndDecimalsAreTypedAndTheScaleIsUndone(String keys, String sent) {
    Bench bench = open(show("scale: 0.1, decimals: 1", "type: number, min: -50, max: 50"));

    type(bench, "12345-<", "67890.=", keys);

    assertThat(bench.payloads()).isEqualTo(sent == null ? List.of() : List.of(sent));
  }

  @Test
  void aNumberOutOfRangeIsNotSentAndCanBeMended() {
    Bench bench = open(show("", "type: number, min: 10, max: 1200"));

    assertThat(type(bench, "1=").reads("Min. 10")).isTrue();
    assertThat(type(bench, "201=").reads("Max. 1200")).isTrue();
    assertThat(type(bench, "<=").payloads()).containsExactly("120");
  }

  @Test
  void aNumberThatTheTagCannotHoldStaysOnThePadAndCanBeMended() {
    Bench bench = open(show("type: uint8", "type: number, min: 0, max: 1200"));

    assertThat(type(bench, "256=").reads("Invalid")).isTrue();
    assertThat(bench.written).isEmpty();
    assertThat(type(bench, "<5=").written).hasSize(1);
  }

  @Test
  void aStepperAsksNothingAboutAValueThatTheTagCannotHold() {
    Bench bench = show("type: uint8", "type: stepper, min: 0, max: 300, confirm: ask");

    bench.set("a", "250").enter().enter().turn(10).enter();

    assertThat(bench.reads("Not sent")).isTrue();
  }

  @Test
  void aNumberIsEnteredDigitByDigitWithKeys() {
    Bench bench = show("", "type: number, min: 0, max: 99").enter().enter();

    bench.turn(3).enter().turn(-2).enter().turn(-3).enter();

    assertThat(bench.payloads()).containsExactly("42");
  }

  @Test
  void aPadThatIsCancelledOrLeftAloneSendsNothing() {
    Bench bench = show("", "type: number, min: 0, max: 99").set("a", "5");
    Sight page = bench.sight();

    assertThat(type(open(bench), "12").tap(8, 8).pass(400).sight()).isEqualTo(page);
    assertThat(type(open(bench), "12").pass(19_000).sight()).isNotEqualTo(page);
    assertThat(bench.pass(1000).sight()).isEqualTo(page);
    assertThat(bench.published).isEmpty();
  }

  @Test
  void aSelectOffersTheWordsOfTheMapInTheOrderOfTheirCodes() {
    Bench bench = show(RECIPES, "type: select").set("a", "2").enter().enter();

    assertThat(List.of("Bread", "Cake")).allMatch(bench::reads);
    assertThat(bench.turn(1).enter().payloads()).containsExactly("10");
    assertThat(bench.reads("pending")).isTrue();
    assertThat(bench.set("a", "10").reads("pending")).isFalse();
  }

  @Test
  void aSelectTakesOptionsAsWordsOrWithTextsOfTheirOwn() {
    Bench bench =
        show(RECIPES, "type: select, options: [Cake, {value: 7, text: Pie}]").set("a", "7");

    assertThat(bench.reads("Pie")).isTrue();
    assertThat(open(bench).tap(100, 10).payloads()).containsExactly("10");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"type: toggle, text: Fan, on: On, off: Off", "type: select, options: [On, Off]"})
  void aWordOfTheMapIsItsCodeAndNotATruthValue(String widget) {
    Bench bench = show("map: {1: Off, 2: On}", widget).set("a", "1");

    bench.enter().enter();
    if (widget.contains("select")) {
      bench.turn(-1).enter();
    }

    assertThat(bench.payloads()).containsExactly("2");
    assertThat(bench.set("a", "1").reads("pending")).isTrue();
    assertThat(bench.set("a", "2").reads("pending")).isFalse();
  }

  @Test
  void manyOptionsComeInParts() {
    Bench bench = show("", "type: select, options: [a, b, c, d, e, f, g, h, i]").enter().enter();

    bench.turn(-1).enter().enter().turn(1).enter();

    assertThat(bench.payloads()).containsExactly("i");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {type: select, tag: a, action: {publish: t}}                  | nothing to choose from
          {type: select, tag: a, options: [x, x], action: {publish: t}} | two options read "x"
          {type: number, tag: a, min: 1, max: 1, action: {publish: t}}  | max must be above min
          {type: number, tag: a, min: 0, max: 1}                        | cannot be written
          {type: stepper, tag: a, min: 0, max: 1, question: x, action: {publish: t}} | without confirm: ask
          """)
  void aWrongWidgetIsRefused(String widget, String fault) {
    assertThat(ReadingTest.faults(Bench.document(widget)))
        .singleElement()
        .asString()
        .contains(fault);
  }

  @ParameterizedTest
  @ValueSource(strings = {"format: 'h:mm'", "format: hex", "format: time", "flags: {0: Hot}"})
  void aNumberIsRefusedOnATagThatWouldShowOtherDigitsThanWereTyped(String notation) {
    String screen =
        "{tags: {a: {topic: a, %s}}, pages: [{id: p, widgets: [{type: number, tag: a, min: 0, max: 9, action: {publish: t}}]}]}";

    assertThat(ReadingTest.faults(screen.formatted(notation)))
        .singleElement()
        .asString()
        .contains("the keypad takes a decimal number");
  }

  @Test
  void aHeldStepperCrossesAWideRangeInSecondsButStartsStepByStep() {
    String stepper = "type: stepper, min: 0, max: 1200";

    assertThat(
            show("", stepper)
                .set("a", "0")
                .down(120, 10)
                .pass(1000)
                .up(120, 10)
                .pass(1000)
                .payloads())
        .containsExactly("4");
    assertThat(
            show("", stepper)
                .set("a", "0")
                .down(120, 10)
                .pass(9000)
                .up(120, 10)
                .pass(1000)
                .payloads())
        .containsExactly("1200");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          map: {4: Cake}  | 3    | 1  | Cake
          format: '000'   | 6    | 1  | 007
          format: hex     | 9    | 1  | A
          format: 'h:mm'  | 3540 | 60 | 1:00
          format: 'h:mm'  | 3540 | 30 | 0:59:30
          """)
  void aDraftReadsAsTheTagDoesAndHidesNoDigit(String tag, String from, String step, String draft) {
    Bench bench = show(tag, "type: stepper, min: 0, max: 9000, step: " + step).set("a", from);

    assertThat(bench.tap(120, 10).reads(draft)).isTrue();
  }

  @Test
  void aQuestionNamesTheWord() {
    String stepper = "type: stepper, min: 1, max: 2, label: Recipe, confirm: ask";
    Bench own = show(RECIPES, stepper).set("a", "1").tap(120, 10).pass(1000);
    Bench spelled = show(RECIPES, stepper + ", question: 'Recipe to Rolls?'").set("a", "1");
    Bench filled = show(RECIPES, stepper + ", question: 'Recipe to {value}?'").set("a", "1");

    assertThat(own.sight())
        .isEqualTo(spelled.tap(120, 10).pass(1000).sight())
        .isEqualTo(filled.tap(120, 10).pass(1000).sight());
    assertThat(filled.pass(400).tap(100, 50).payloads()).containsExactly("2");
  }
}
