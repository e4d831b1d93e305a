package pilotlight.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.ColorDepth;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Size;
import pilotlight.screen.model.AlarmRow;
import pilotlight.screen.model.Priority;
import pilotlight.screen.model.Resources;
import pilotlight.screen.model.Screen;

class LayoutTest {
  private static List<String> warnings(Size area, String... widgets) {
    return Bench.read(Bench.document(widgets)).warnings(area, Resources.NONE).stream()
        .map(it -> it.describe("f"))
        .toList();
  }

  private static Box lit(String... widgets) {
    return Bench.with(widgets).sight().ink();
  }

  @Test
  void aBoxIsPixelsOrPercentOfItsContainer() {
    assertThat(lit("{type: rect, box: [3, 4, 20, 10]}")).isEqualTo(new Box(3, 4, 20, 10));
    assertThat(
            lit(
                "{type: row, box: [20, 10, 40, 40], widgets: [{type: rect, box: [50%, 0, 50%, 25%]}]}"))
        .isEqualTo(new Box(40, 10, 20, 10));
  }

  @Test
  void aColumnGivesTextItsLineAndSharesOutTheRest() {
    assertThat(
            lit("{type: text, text: ' '}", "{type: rect, color: black}", "{type: rect, grow: 2}"))
        .isEqualTo(new Box(0, 30, 126, 32));
  }

  @Test
  void aRowSharesItsWidthAfterGapsAndPadding() {
    assertThat(
            lit(
                "{type: row, gap: 4, padding: 1, widgets: [{type: rect, width: 20, visible: no}, {type: rect}]}"))
        .isEqualTo(new Box(25, 1, 100, 60));
  }

  @Test
  void oneScreenAdaptsToThePanel() {
    Screen screen =
        Bench.read(
            Bench.document(
                "{type: row, turn: true, widgets: [{type: rect, id: x}, {type: rect, id: y}, {type: rect, id: wide, panel: {min-width: 200}}]}"));
    Function<Size, String> bottomRight =
        area ->
            screen
                .view(area, ColorDepth.GREY_16, Resources.NONE, new Bench(ColorDepth.GREY_16))
                .widgetAt("main", new Point(area.width() - 1, area.height() / 4))
                .orElseThrow();
    assertThat(Stream.of(new Size(254, 62), new Size(126, 62), new Size(62, 126)).map(bottomRight))
        .containsExactly("rect wide (line 5)", "rect y (line 5)", "rect x (line 5)");
  }

  @Test
  void theHeaderIsOnEveryPageThatWantsItAndKnowsThePage() {
    Bench bench =
        new Bench(ColorDepth.GREY_16)
            .show(
                """
                header: [{type: text, text: "{page.title} {page.number}/{page.count} ({alarms.unacknowledged})"}]
                pages:
                  - {id: a, title: One, widgets: []}
                  - {id: b, title: Two, widgets: [{type: rect}]}
                  - {id: c, header: false, hidden: true, widgets: [{type: rect}]}
                """);
    assertThat(bench.reads("One 1/2 (0)")).isTrue();
    bench.alarms.add(new AlarmRow("x", "x", Priority.LOW, true, false));
    assertThat(bench.turnTo("b").reads("Two 2/2 (1)")).isTrue();
    assertThat(bench.sight().at(125, 11) == 0 && bench.sight().at(125, 12) != 0).isTrue();
    assertThat(bench.turnTo("c").sight().at(125, 0)).isNotZero();
  }

  @Test
  void theFirstColourThatHoldsWinsAndChildrenInheritIt() {
    Bench bench =
        new Bench(ColorDepth.RGB_65K)
            .show(
                Bench.document(
                    "{type: row, tag: a, color: '#00f', widgets: [{type: rect}], colors: [{when: {above: 9}, color: '#f00'}, {when: {above: 5}, color: '#0f0'}]}"));
    assertThat(Stream.of("1", "6", "10").map(value -> bench.set("a", value).sight().at(0, 0)))
        .containsExactly(0x0000FF, 0x00FF00, 0xFF0000);
  }

  @Test
  void thePanelIsWokenOnlyWhileSomethingBlinks() {
    Bench bench = Bench.with("{type: rect, blink: {tag: a}}").set("a", "0");
    assertThat(bench.due).isEmpty();
    Sight on = bench.set("a", "1").sight();
    assertThat(bench.pass(500).sight()).isNotEqualTo(on);
    assertThat(bench.pass(500).sight()).isEqualTo(on);
  }

  @Test
  void whatWillNotShowAsMeantIsWarnedOf() {
    assertThat(
            warnings(
                Bench.AREA,
                "{type: value, tag: a, box: [100, 0, 28, 20]}",
                "{type: rect, box: [200, 0, 10, 10]}",
                "{type: text, text: Much too long for this, box: [0, 0, 30, 11], visible: no}",
                "{type: image, file: logo.png, box: [0, 0, 9, 9]}",
                "{type: acme.dial, box: [0, 0, 9, 9]}",
                "{type: qr, text: hello, box: [0, 0, 20, 20]}",
                "{type: rect, height: 62}",
                "{type: value, tag: b}"))
        .containsExactly(
            "f:5:5: value a is partly off the panel: it covers x 100 to 127 and y 0 to 19 of an area of 126x62.",
            "f:6:5: rect is off the panel: it covers x 200 to 209 and y 0 to 9 of an area of 126x62.",
            "f:7:5: text is too small for its text, which ends in an ellipsis.",
            "f:8:5: image cannot be shown: there is no asset \"logo.png\".",
            "f:9:5: acme.dial cannot be shown: its bundle is not installed.",
            "f:10:5: qr is too small for its code. Shorten the text, or make the box larger.",
            "f:12:5: value b gets no room on an area of 126x62.");
  }
}
