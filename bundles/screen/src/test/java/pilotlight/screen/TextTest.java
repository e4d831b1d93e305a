package pilotlight.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.ColorDepth;
import pilotlight.api.graphics.Frame;
import pilotlight.fonts.Typeface;
import pilotlight.screen.text.Block;
import pilotlight.screen.text.Family;

class TextTest {
  private static Sight text(String text) {
    return Bench.with("{type: text, text: \"" + text + "\"}").sight();
  }

  @Test
  void tagsAreFilledInAndTheirOwnBracesStayText() {
    assertThat(
            Bench.with("{type: text, text: '{{{a}}} {bar}'}")
                .set("a", "x{b}")
                .set("bar", "2.25")
                .reads("{x{b}} 2.3"))
        .isTrue();
  }

  @Test
  void longTextShrinksThenEndsInAnEllipsis() {
    assertThat(text("Pressure at the north inlet").reads("Pressure at the north inlet")).isTrue();
    assertThat(text("Pressure at the north inlet of the station").reads("…")).isTrue();
  }

  @Test
  void anEllipsisNeverCutsANumber() {
    assertThat(
            Bench.with("{type: text, text: Total 123456789.5, box: [0, 0, 55, 11]}")
                .reads("Total…"))
        .isTrue();
  }

  @Test
  void textWrapsBetweenWordsAndAnAddressBetweenItsParts() {
    Bench bench =
        Bench.with(
            "{type: text, text: Open the valve 192.168.100.200, overflow: wrap, box: [0, 0, 50, 62]}");
    assertThat(List.of("Open the", "192.168.", "100.200")).allMatch(bench::reads);
  }

  @Test
  void aMarqueeRestsScrollsAndComesRound() {
    Bench bench =
        Bench.with("{type: text, text: First a long way to go and then last, overflow: marquee}");
    Sight start = bench.sight();
    assertThat(bench.pass(1400).sight()).isEqualTo(start);
    assertThat(bench.reads("last")).isFalse();
    assertThat(bench.pass(4000).reads("last")).isTrue();
    assertThat(Stream.generate(() -> bench.pass(500).sight()).limit(30)).contains(start);
  }

  @Test
  void aMarqueeThatFitsLetsThePanelRest() {
    assertThat(Bench.with("{type: text, text: Short, overflow: marquee}").due).isEmpty();
  }

  @Test
  void composedAndDecomposedLettersLookTheSame() {
    Bench bench = Bench.with("{type: text, text: '{a}'}");
    assertThat(bench.set("a", "Cafe\u0301 A\u030A").reads("Café Å")).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ροή", "Насос", "מים 12", "مضخة", "x\u0304"})
  void otherScriptsAreShaped(String text) {
    assertThat(text(text).reads(text)).as(text(text).toString()).isTrue();
  }

  @Test
  void aMissingGlyphIsABox() {
    assertThat(text("a泵b").reads("a□b")).isTrue();
    assertThat(text("泵 מים").reads("□")).isTrue();
  }

  @Test
  void aUsersFontMayComeLaterAndServesBannersToo() throws IOException {
    Bench bench =
        new Bench(ColorDepth.GREY_16)
            .show("font: own.ttf\n" + Bench.document("{type: text, text: Willi, size: 14}"));
    assertThat(bench.sight()).isEqualTo(Bench.with("{type: text, text: Willi, size: 14}").sight());
    assertThat(bench.reports).singleElement().asString().contains("no asset \"own.ttf\"");
    try (InputStream in =
        Typeface.class.getResourceAsStream(
            "/net/sf/jasperreports/fonts/dejavu/DejaVuSansMono.ttf")) {
      bench.assets.put("own.ttf", in.readAllBytes());
    }
    assertThat(bench.refresh().sight())
        .isEqualTo(Bench.with("{type: text, text: Willi, size: 14, font: mono}").sight());
    Typesetter banner = Typesetter.of(bench.screen.font(), bench);
    assertThat(banner.width("iiii")).isEqualTo(banner.width("nnnn"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"7", "Évacuez", "Close the gate and call the shift leader", "two\nlines"})
  void pushedTextIsAsLargeAsFitsAndWhole(String text) {
    Frame frame = new Frame(Bench.AREA);
    Typesetter.standard().fit(frame, Box.of(Bench.AREA), text, 0xFFFFFF);
    Box ink = new Sight(frame, ColorDepth.GREY_16).ink();
    assertThat(Math.max(ink.width() / 126.0, ink.height() / 62.0)).isGreaterThan(0.85);
    Block block = Block.fit(Family.of(Typeface.SANS), text, Bench.AREA, Family.LARGEST, true);
    assertThat(block.cut() || block.split() || block.height() > 62).isFalse();
  }

  @Test
  void aValueShrinksThenDropsItsUnitThenRefuses() {
    Bench bench = Bench.with("{type: value, tag: bar, size: 10, box: [0, 0, 50, 10]}");
    assertThat(bench.set("bar", "123.4").reads("123.4") && bench.reads("bar")).isTrue();
    assertThat(bench.set("bar", "123456.7").reads("123456.7")).isTrue();
    assertThat(bench.reads("bar")).isFalse();
    assertThat(bench.set("bar", "123456789012.3").reads("###")).isTrue();
    assertThat(bench.set("bar", "1.5").reads("1.5") && bench.reads("bar")).isTrue();
  }

  @Test
  void aValueThatIsPartlyOffThePanelFitsWhatIsLeft() {
    Sight off =
        Bench.with("{type: value, tag: a, box: [66, 0, 200, 30]}").set("a", "12345").sight();
    assertThat(off)
        .isEqualTo(
            Bench.with("{type: value, tag: a, box: [66, 0, 60, 30]}").set("a", "12345").sight());
  }

  @Test
  void theLastDigitStaysPutAsANumberGetsShorter() {
    Bench bench = Bench.with("{type: value, tag: a}");
    Box right = new Box(86, 0, 40, 62);
    Sight longer = bench.set("a", "100.4").sight().within(right);
    assertThat(bench.set("a", "9.4").sight().within(right)).isEqualTo(longer);
    assertThat(bench.pass(59_000).draw().sight().within(right)).isEqualTo(longer);
    assertThat(bench.pass(1000).sight().within(right)).isNotEqualTo(longer);
    assertThat(bench.due).isEmpty();
  }

  @Test
  void aBareDegreeSignStandsHigh() {
    Sight sight =
        Bench.with("{type: value, tag: a, unit: °, align: right, size: 40}").set("a", "8").sight();
    assertThat(sight.within(new Box(120, 0, 6, 62)).ink().y())
        .isBetween(sight.ink().y(), sight.ink().y() + 1);
  }

  @Test
  void digitsKeepsRoomFromTheStart() {
    Bench bench = Bench.with("{type: value, tag: bar, digits: 3}");
    Box right = new Box(80, 0, 46, 62);
    Sight shorter = bench.set("bar", "0.4").sight().within(right);
    assertThat(bench.set("bar", "100.4").sight().within(right)).isEqualTo(shorter);
  }
}
