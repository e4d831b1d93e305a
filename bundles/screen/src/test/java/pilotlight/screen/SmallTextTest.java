package pilotlight.screen;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import pilotlight.api.graphics.Box;
import pilotlight.fonts.Typeface;
import pilotlight.screen.text.Face;
import pilotlight.screen.text.Family;
import pilotlight.screen.text.TextLine;

/** Measures the built-in fonts at sizes 8 to 12, by the pixels that they light. */
class SmallTextTest {
  private static final String SMALL = "abcdefghijklmnopqrstuvwxyz";

  /** What German, French, Spanish, Italian, Portuguese, Polish and Dutch add to English. */
  private static final String ACCENTED = "àáâãäąæçćèéêëęìíîïłñńòóôõöœśùúûüÿźż";

  private static final String LETTERS =
      SMALL + ACCENTED + (SMALL + ACCENTED).toUpperCase(Locale.ROOT) + "ßẞ";
  private static final String DIGITS = "0123456789";
  private static final String SIGNS = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~°²³µΩ€£…–‘’„«»±×÷≤≥ªº¿¡";
  private static final String OTHER_SCRIPTS = "НасосжЩыΘερμίξ";

  /** These had too little room for a shape of their own and a gap. */
  private static final String WIDENED = "IÌÍÎÏJjìíîïłŁ²³";

  private static final Map<Print, String> ALSO_WIDENED =
      Map.of(new Print(Typeface.SANS, 10), "T", new Print(Typeface.BOLD, 8), "f");

  private static final String SAMPLE = "Outlet of the corn dryer: 18.9 m³/h, Fault 2047 (Valve B)";

  private record Print(Typeface typeface, int size) {
    Face face() {
      return Family.of(typeface).at(size);
    }

    Sight of(String text) {
      return Sight.print(face(), text);
    }

    /** Returns what a text was given by the outlines, which screens have been laid out for. */
    int outlineWidth(String text) {
      Font font = typeface.font().deriveFont((float) size);
      return (int)
          font.getStringBounds(text, new FontRenderContext(null, size > 11, false)).getWidth();
    }
  }

  static Stream<Named<Print>> proportional() {
    return prints(Typeface.SANS, Typeface.BOLD);
  }

  static Stream<Named<Print>> all() {
    return prints(Typeface.SANS, Typeface.BOLD, Typeface.MONO);
  }

  private static Stream<Named<Print>> prints(Typeface... typefaces) {
    return Stream.of(typefaces)
        .flatMap(it -> IntStream.rangeClosed(8, 12).mapToObj(size -> new Print(it, size)))
        .map(print -> Named.of(print.typeface() + " " + print.size(), print));
  }

  private static List<String> each(String characters) {
    return characters.chars().mapToObj(Character::toString).toList();
  }

  /** Returns the pairs with fewer or more dark columns between them. */
  private static List<String> pairsWhoseGapIsNot(
      Print print, String characters, int low, int high) {
    List<String> all = each(characters);
    List<Box> inks = all.stream().map(it -> print.of(it).ink()).toList();
    List<String> odd = new ArrayList<>();
    for (int a = 0; a < all.size(); a++) {
      for (int b = 0; b < all.size(); b++) {
        int pen = print.face().line(all.get(a) + all.get(b)).glyphs().get(1).x();
        int gap = pen + inks.get(b).x() - inks.get(a).right();
        if (gap < low || gap > high) {
          odd.add(all.get(a) + all.get(b));
        }
      }
    }
    return odd;
  }

  @ParameterizedTest
  @MethodSource("all")
  void noTwoCharactersTouch(Print print) {
    assertThat(pairsWhoseGapIsNot(print, LETTERS + DIGITS + SIGNS, 1, Integer.MAX_VALUE)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("proportional")
  void lettersAreOneColumnApartAndWordsAtLeastThree(Print print) {
    assertThat(pairsWhoseGapIsNot(print, LETTERS + OTHER_SCRIPTS, 1, 1)).isEmpty();
    assertThat(print.of("n n").ink().width() - 2 * print.of("n").ink().width()).isBetween(3, 5);
  }

  @ParameterizedTest
  @MethodSource("all")
  void everyCharacterHasAShapeOfItsOwn(Print print) {
    assertThat(
            each(LETTERS + DIGITS + SIGNS + " □").stream().collect(groupingBy(print::of)).values())
        .filteredOn(alike -> alike.size() > 1)
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("all")
  void signsThatMatterDifferHoweverTheyAreLaidOverEachOther(Print print) {
    List<String> groups =
        List.of("² ³", "rn m", "l I 1", "0 O D", "8 B", "5 S", "2 Z", "6 G", "cl d", "vv w", "U V");
    List<String> alike = new ArrayList<>();
    Stream.concat(groups.stream().map(it -> List.of(it.split(" "))), Stream.of(each(DIGITS)))
        .forEach(
            group -> {
              for (int a = 0; a < group.size(); a++) {
                for (int b = 0; b < a; b++) {
                  if (difference(print.of(group.get(a)), print.of(group.get(b))) < 3) {
                    alike.add(group.get(a) + " " + group.get(b));
                  }
                }
              }
            });
    assertThat(alike).isEmpty();
  }

  /** Returns in how many pixels two prints differ, at the shift that makes them most alike. */
  private static int difference(Sight a, Sight b) {
    Box both = new Box(0, 0, Math.max(a.ink().right(), b.ink().right()) + 2, 36);
    return IntStream.rangeClosed(-2, 2)
        .map(
            shift ->
                (int)
                    IntStream.range(0, both.size().area())
                        .filter(
                            i ->
                                a.isLit(i % both.width(), i / both.width())
                                    != b.isLit(i % both.width() + shift, i / both.width()))
                        .count())
        .min()
        .orElseThrow();
  }

  @Test
  void everyBoldLetterAndDigitIsBolder() {
    for (int size = 8; size <= 12; size++) {
      Print regular = new Print(Typeface.SANS, size);
      Print bold = new Print(Typeface.BOLD, size);
      assertThat(each(LETTERS + DIGITS))
          .as("at %d", size)
          .allMatch(it -> bold.of(it).light() > regular.of(it).light());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SANS", "BOLD", "MONO"})
  void noSizeIsDimmerThanTheOneBeforeIt(Typeface typeface) {
    assertThat(IntStream.rangeClosed(8, 18).mapToObj(size -> new Print(typeface, size)))
        .map(print -> print.of(SAMPLE).light())
        .isSorted();
    for (int size = 8; size <= 12; size++) {
      assertThat(new Print(typeface, size).of(LETTERS + DIGITS + SIGNS + OTHER_SCRIPTS).colors())
          .containsOnly(0, 0xFFFFFF);
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void digitsAreEquallyWide(Print print) {
    assertThat(each(DIGITS).stream().map(it -> print.face().line(it).width()).distinct())
        .hasSize(1);
  }

  @ParameterizedTest
  @MethodSource("all")
  void textTakesNoMoreRoomThanItsOutlinesWould(Print print) {
    List<String> wider =
        each(LETTERS + DIGITS + SIGNS + " ").stream()
            .filter(it -> print.face().line(it).width() > print.outlineWidth(it))
            .filter(it -> !(WIDENED + ALSO_WIDENED.getOrDefault(print, "")).contains(it))
            .toList();
    assertThat(wider).isEmpty();
    assertThat(print.face().line(SAMPLE).width()).isLessThanOrEqualTo(print.outlineWidth(SAMPLE));
    TextLine all = print.face().line(LETTERS + DIGITS + SIGNS);
    int index = print.size() - 8;
    assertThat(print.face().capHeight()).isEqualTo(List.of(6, 7, 7, 8, 9).get(index));
    assertThat(all.rise()).isLessThanOrEqualTo(List.of(7, 9, 9, 10, 11).get(index));
    assertThat(all.drop()).isLessThanOrEqualTo(List.of(2, 2, 2, 2, 3).get(index));
  }

  @Test
  void aNumberAmidAnotherScriptKeepsItsDigits() {
    assertThat(Bench.with("{type: text, text: מים 18.9}").reads("18.9")).isTrue();
  }
}
