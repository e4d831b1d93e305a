package pilotlight.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.api.graphics.ColorDepth;
import pilotlight.api.graphics.Size;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.Value;
import pilotlight.fonts.Typeface;
import pilotlight.screen.model.Resources;
import pilotlight.screen.model.Word;
import pilotlight.screen.model.Words;
import pilotlight.screen.text.Block;
import pilotlight.screen.text.Family;

class LanguageTest {
  /** A 128x64 glass on its side, less the pixel shift. */
  private static final int NARROWEST = 62;

  private static String document(String head, String tag, String widget) {
    return "%s\ntags: {a: {%s}}\npages: [{id: p, widgets: [%s]}]".formatted(head, tag, widget);
  }

  private static Bench show(String head, String tag, String widget) {
    return new Bench(ColorDepth.GREY_16).show(document(head, tag, widget));
  }

  private static Words words(String locale) {
    return Bench.read(document("locale: " + locale, "", "{type: line}")).words();
  }

  private static List<String> faults(String head) {
    return ReadingTest.faults(document(head, "", "{type: line}"));
  }

  /** Returns the room that a word has on the narrowest glass. */
  private static Size room(Word word) {
    return switch (word) {
      case PRIORITY_LOW, PRIORITY_MEDIUM, PRIORITY_HIGH, PRIORITY_CRITICAL -> new Size(9, 11);
      case YES, NO, BAD -> new Size((NARROWEST - 6) / 2 - 2, 11);
      case PENDING -> new Size(NARROWEST - 22, 11);
      case NOT_SENT, NOT_CONFIRMED, NO_VALUE, HOLD, LOGGED_OUT, PIN_FOR ->
          new Size(NARROWEST - 2, 20);
      case CALIBRATE_NEEDED, CALIBRATE_OFFER -> new Size(NARROWEST - 6, 33);
      case CALIBRATE_CROSS, CALIBRATE_DONE, CALIBRATE_FAILED -> new Size(NARROWEST, 60);
      case NO_ALARMS, ALARM_LACKS_DATA, ALARMS_LACK_DATA, NO_HISTORY -> new Size(NARROWEST, 23);
      default ->
          word.name().startsWith("ASK") ? new Size(NARROWEST, 98) : new Size(NARROWEST - 2, 11);
    };
  }

  private static String sample(String gap) {
    return switch (gap) {
      case "{what}" -> "Pump";
      case "{role}" -> "supervisor";
      case "{min}" -> "0";
      case "{count}", "{seconds}" -> "30";
      default -> "1200";
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "de", "fr", "es", "it", "pt", "pl", "nl"})
  void eachWordFitsWhereItIsShownOnTheSmallestGlass(String language) {
    Words words = words(language);
    List<String> misfits = new ArrayList<>();
    for (Word word : Word.values()) {
      String text = words.say(word, word.gaps().stream().map(LanguageTest::sample).toArray());
      Block block = Block.fit(Family.of(Typeface.SANS), text, room(word), 10, true);
      if (block.cut()
          || block.split()
          || block.height() > room(word).height()
          || Typeface.SANS.font().canDisplayUpTo(text) >= 0) {
        misfits.add(text);
      }
    }
    assertThat(misfits).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"de", "fr", "es", "it", "pt", "pl", "nl"})
  void aLanguageHasEveryWordWithItsGaps(String language) throws IOException {
    Properties file = new Properties();
    try (InputStream in = Screens.class.getResourceAsStream("read/words/" + language + ".txt")) {
      file.load(in);
    }
    assertThat(file.stringPropertyNames())
        .hasSameElementsAs(Stream.of(Word.values()).map(Word::toString).toList());
    Words words = words(language);
    for (Word word : Word.values()) {
      assertThat(Word.gapsOf(words.say(word))).as("%s", word).hasSameElementsAs(word.gaps());
    }
    assertThat(Stream.of(Word.values()).filter(it -> it.name().startsWith("PRIORITY")))
        .map(words::say)
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          locale: de-DE | decimals: 1          | -1234.56   | -1234,6
          locale: de-DE | format: "#,##0.0"    | 1234.56    | 1.234,6
          locale: de-CH | format: "#,##0.0"    | 1234.56    | 1’234.6
          locale: fr    | format: "#,##0.0"    | 1234.56    | 1\u00A0234,6
          locale: en-GB | format: "#,##0.0"    | 1234.56    | 1,234.6
          locale: de    | topic: t             | 1.234      | 1,234
          locale: de    | topic: t             | 21,5       | 21,5
          locale: de    | topic: t             | v1.2       | v1.2
          locale: de    | type: text           | 1.10       | 1.10
          locale: de    | map: {1: "2.5"}      | 1          | 2.5
          locale: de    | format: date         | 2026-03-02 | 02.03.2026
          locale: de    | topic: t             | 2026-03-02 | 2026-03-02
          locale: de    | decimals: 1          | oops       | FEHL
          words: {bad: KO} | decimals: 1       | oops       | KO
          version: 1    | format: "#,##0.0"    | 1234.56    | 1,234.6
          version: 1    | format: date         | 2026-03-02 | 2026-03-02
          """)
  void aTagIsShownAsTheLocaleWritesIt(String head, String tag, String payload, String shown) {
    Bench bench = show(head, tag, "{type: text, text: '{a}'}").set("a", payload);

    assertThat(bench.sight())
        .isEqualTo(show("", "", "{type: text, text: '" + shown + "'}").sight());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: value, tag: a}",
        "{type: gauge, tag: a}",
        "{type: list, items: [a]}",
        "{type: trend, tag: a, min: 0.5, max: 9.5}"
      })
  void everyWidgetWithFiguresFollowsTheLocale(String widget) {
    Sight plain = show("", "decimals: 1", widget).set("a", "4.2").sight();

    assertThat(show("locale: en", "decimals: 1", widget).set("a", "4.2").sight()).isEqualTo(plain);
    assertThat(show("locale: de", "decimals: 1", widget).set("a", "4.2").sight())
        .isNotEqualTo(plain);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"{type: qr, text: 'v={a}'}", "{type: rect, visible: {tag: a, equals: 4.2}}"})
  void whatAProgramReadsOrComparesIsTheSameInEveryLocale(String widget) {
    Sight german = show("locale: de", "decimals: 1", widget).set("a", "4.2").sight();

    assertThat(german.isDark()).isFalse();
    assertThat(german).isEqualTo(show("", "decimals: 1", widget).set("a", "4.2").sight());
  }

  @ParameterizedTest
  @CsvSource({
    "de, system.date, 2026-03-02, 02.03.2026",
    "en-US, system.date, 2026-03-02, 03/02/2026",
    "en-GB, system.date, 2026-03-02, 02/03/2026",
    "nl, system.date, 2026-03-02, 02-03-2026",
    "fr, system.broker, offline, hors ligne",
    "fr, system.uptime, 3d 4h, 3j 4h",
    "de, system.ip, no network, kein Netz",
    "de, system.ip, 10.0.0.7, 10.0.0.7",
    "de, system.node, online, online"
  })
  void builtInTagsFollowTheLocale(String locale, String tag, String text, String shown) {
    Reading reading = new Reading(Quality.GOOD, new Value.Text(text), text, "", "");

    assertThat(words(locale).spell(tag, reading).text()).isEqualTo(shown);
  }

  @Test
  void everyLanguageGivesAWholeDateAndTellsThePointFromTheGrouping() {
    Reading load = new Reading(Quality.GOOD, new Value.Numeric(BigDecimal.ONE), "1.00", "", "");
    assertThat(words("pl").spell("system.load", load).text()).isEqualTo("1,00");
    for (String locale : List.of("ar-EG", "bg", "fa", "hu", "ja", "ko", "sv", "th-TH", "zh-CN")) {
      Words words = words(locale);
      assertThat(words.date(LocalDate.of(2026, 3, 14))).as(locale).contains("2026", "03", "14");
      assertThat(words.number("1.0")).as(locale).isNotEqualTo(words.number("1,0"));
    }
  }

  @Test
  void theAlarmListSpeaksTheLanguageAndAScreenMayChangeAWord() {
    String list = "{type: list, source: alarms}";
    Bench bench = show("locale: de\nwords: {alarms-lack-data: '{count} blind'}", "", list);
    assertThat(bench.reads("Keine Alarme")).isTrue();
    assertThat(bench.show(Screens.alarmList(bench.screen)).reads("Keine Alarme")).isTrue();

    bench.blindAlarms = 3;
    assertThat(bench.draw().reads("3 blind")).isTrue();
  }

  @Test
  void aQuestionHasTheLocalesNumberAndThePlantGetsItsOwn() {
    String tag = "topic: t, decimals: 1, write: {topic: set}";
    String stepper =
        "{type: stepper, tag: a, min: 0, max: 9, step: 0.5, confirm: ask, box: [0, 0, 126, 30]}";
    Bench bench = show("locale: de", tag, stepper);
    Bench asked =
        show("locale: de", tag, stepper.replace("ask,", "ask, question: 'Auf 1,5 setzen?',"));

    Sight question = bench.set("a", "1").tap(118, 15).pass(2000).sight();

    assertThat(question).isEqualTo(asked.set("a", "1").tap(118, 15).pass(2000).sight());
    assertThat(bench.reads("Nein")).isTrue();
    assertThat(bench.tap(100, 50).payloads()).containsExactly("1.5");
  }

  @Test
  void aValueInAGapStaysText() {
    assertThat(words("fr").say(Word.ASK_CHANGE, "$1 {value}", "\\"))
        .isEqualTo("$1 {value} à \\\u00A0?");
  }

  @Test
  void aLocaleMayBeSpelledInAnyCaseAndWithAnUnderscore() {
    assertThat(words("DE_at").say(Word.YES)).isEqualTo("Ja");
  }

  @Test
  void aWrongLocaleOrWordIsRefusedWithItsCure() {
    assertThat(faults("locale: german")).singleElement().asString().contains("f:1:9", "de-CH");
    assertThat(faults("locale: en-UK")).singleElement().asString().contains("en-GB");
    assertThat(faults("words: {pendng: x}").get(0)).contains("Did you mean \"pending\"?");
    assertThat(faults("words: {ask-set: 'Sure?'}").get(0)).contains("just {value} in braces");
    assertThat(faults("words: {yes: '{a}'}").get(0)).contains("nothing in braces");
  }

  @Test
  void aLanguageWithoutWordsGetsItsNumbersAndAWarning() {
    Bench bench = show("locale: sv", "decimals: 1", "{type: text, text: '{a}'}").set("a", "4.2");

    assertThat(bench.reads("4,2")).isTrue();
    assertThat(bench.screen.warnings(Bench.AREA, Resources.NONE))
        .singleElement()
        .asString()
        .contains("stay English");
  }
}
