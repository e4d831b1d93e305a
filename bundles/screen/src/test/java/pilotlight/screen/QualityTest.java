package pilotlight.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.api.graphics.ColorDepth;

/** A panel never lies, with or without colour. */
class QualityTest {
  static Stream<Arguments> widgets() {
    return Stream.of(
            "{type: text, text: '{a}'}",
            "{type: text, text: '{a}', overflow: marquee}",
            "{type: value, tag: a}",
            "{type: bar, tag: a}",
            "{type: bar, tag: a, height: 2}",
            "{type: gauge, tag: a}",
            "{type: trend, tag: a}",
            "{type: lamp, tag: a}",
            "{type: list, items: [a]}",
            "{type: qr, text: '{a}'}",
            "{type: toggle, tag: a, action: {publish: x}}",
            "{type: stepper, tag: a, min: 0, max: 99, action: {publish: x}}",
            "{type: icon, name: fan, tag: a, colors: [{when: {above: 9}, color: red}]}",
            "{type: text, text: Hot, blink: {tag: a, above: 99}}")
        .flatMap(widget -> Stream.of(Arguments.of(widget, "0"), Arguments.of(widget, "50")));
  }

  @ParameterizedTest
  @MethodSource("widgets")
  void theFourQualitiesDifferOnAGreyPanel(String widget, String value) {
    Bench bench = Bench.with(widget);
    List<Sight> sights =
        List.of(
            bench.sight(),
            bench.set("a", value).sight(),
            bench.stale("a").sight(),
            bench.set("a", "NaN").sight());
    assertThat(sights).doesNotHaveDuplicates().noneMatch(Sight::isDark);
  }

  @Test
  void wordsAreNotTakenForZero() {
    for (String type : List.of("bar", "lamp")) {
      Bench bench = Bench.with("{type: " + type + ", tag: a}");
      assertThat(bench.set("a", "broken").sight()).isEqualTo(bench.set("a", "NaN").sight());
    }
    Bench gauge = Bench.with("{type: gauge, tag: a, max: b}").set("a", "5");
    assertThat(gauge.set("b", "10").sight()).isNotEqualTo(gauge.stale("b").sight());
  }

  @Test
  void whatAStaleTagShowsOrHidesIsMarked() {
    Bench bench = Bench.with("{type: text, text: Fault, visible: {tag: a}}");
    assertThat(bench.sight().isDark()).as("never seen is not the same as no fault").isFalse();
    assertThat(bench.set("a", "0").sight().isDark()).isTrue();
    assertThat(bench.stale("a").sight().isDark()).isFalse();
    assertThat(bench.set("a", "1").sight()).isNotEqualTo(bench.stale("a").sight());
  }

  @Test
  void aWidgetCanAskToVanishWithItsTag() {
    Bench bench =
        Bench.with("{type: text, text: Hint, visible: {tag: a, quality: good, above: 0}}");
    assertThat(bench.sight().isDark()).isTrue();
    assertThat(bench.set("a", "1").reads("Hint")).isTrue();
    assertThat(bench.stale("a").sight().isDark()).isTrue();
  }

  @Test
  void anEmptyAlarmListIsNoAllClearWhileAlarmsLackData() {
    Bench bench =
        Bench.with("{type: text, text: '{alarms.active}'}", "{type: list, source: alarms}");
    assertThat(List.of(bench.reads("0"), bench.reads("No alarms"))).containsOnly(true);
    bench.blindAlarms = 2;
    assertThat(List.of(bench.draw().reads("0"), bench.reads("No alarms"))).containsOnly(false);
    assertThat(bench.reads("2 alarms lack data")).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"'#010101'", "'#000080'", "dim", "red"})
  void noToneThatAWidgetChoosesIsLostOnAGreyPanel(String color) {
    String keys = ", tag: a, color: " + color + "}";
    Bench bench =
        Bench.with(
            "{type: bar, height: 3" + keys,
            "{type: trend, fill: true, blink: true" + keys,
            "{type: value, size: 10, enabled: false" + keys);
    for (Sight sight :
        List.of(bench.set("a", "50").pass(60_500).sight(), bench.stale("a").sight())) {
      assertThat(sight.colors())
          .hasSizeGreaterThan(1)
          .allMatch(grey -> grey == 0 || ColorDepth.greyLevel(grey) >= 3);
    }
  }

  @Test
  void redIsBrightOnAGreyPanelAndTextOnItStaysReadable() {
    Bench bench = Bench.with("{type: text, text: Alarm, background: red}");
    assertThat(bench.sight().at(120, 0)).isEqualTo(0xFFFFFF);
    assertThat(bench.reads("Alarm")).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"{type: text, text: '{a}'}", "{type: value, tag: a}"})
  void anEmptyTextThatIsStaleDoesNotLookLive(String widget) {
    Bench bench = Bench.with(widget).set("a", "\"\"");
    assertThat(bench.sight().isDark()).isTrue();

    assertThat(bench.stale("a").sight().isDark()).isFalse();
  }
}
