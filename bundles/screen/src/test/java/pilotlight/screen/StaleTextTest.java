package pilotlight.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.api.graphics.Box;
import pilotlight.fonts.Typeface;
import pilotlight.screen.model.Template;
import pilotlight.screen.text.Face;
import pilotlight.screen.text.Family;

/** A stale number is plainly stale, and can still be read. */
class StaleTextTest {
  private static final String NUMBER = "-1234567.890";
  private static final int WHITE = 0xFFFFFF;

  private static long bright(Sight sight) {
    Box ink = sight.ink();
    return IntStream.range(0, ink.size().area())
        .filter(i -> sight.at(ink.x() + i % ink.width(), ink.y() + i / ink.width()) == WHITE)
        .count();
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 9, 10, 11, 12, 13, 20, 28, 56})
  void theMarkKeepsClearOfTheDigitsAndOutshinesAStrokeThroughThem(int size) {
    for (Typeface typeface : List.of(Typeface.SANS, Typeface.BOLD)) {
      Face face = Family.of(typeface).at(size);
      Sight live = Sight.print(face, NUMBER);
      Sight stale = Sight.print(face, Template.stale(NUMBER));
      Box digits = live.ink();

      assertThat(bright(stale.within(digits))).isZero();
      assertThat(IntStream.range(0, digits.size().area()))
          .noneMatch(
              i -> {
                int x = digits.x() + i % digits.width();
                int y = digits.y() + i / digits.width();
                boolean hidden = live.at(x, y) == WHITE && !stale.isLit(x, y);
                return hidden || (stale.isLit(x, y) && !live.isLit(x, y));
              });
      assertThat(bright(stale)).isGreaterThan((long) digits.width() * (1 + size / 28));
    }
  }

  @ParameterizedTest
  @CsvSource({"'type: value, tag: a'", "'type: text, size: fit, text: \"{a}\"'"})
  void inABoxOfAnyHeightItIsMarkedAndNoDigitPassesForAnother(String widget) {
    for (int height = 6; height <= 30; height++) {
      Bench bench = Bench.with("{" + widget + ", box: [0, 0, 126, " + height + "]}");
      List<Sight> stale =
          IntStream.range(0, 10)
              .mapToObj(digit -> bench.set("a", "1" + digit + ".9").stale("a").sight())
              .toList();
      assertThat(stale).as("%d high", height).doesNotHaveDuplicates();
      if (height > 6) {
        assertThat(bright(stale.get(8)))
            .as("%d high", height)
            .isGreaterThan(stale.get(8).ink().width() / 2);
      } else {
        Sight plate = stale.get(8).within(stale.get(8).ink());
        assertThat(plate.colors()).hasSize(2).doesNotContain(0);
        assertThat(plate.reads("18.9")).isTrue();
      }
    }
  }

  @Test
  void onlyTheStalePartOfATextIsMarked() {
    Bench bench = Bench.with("{type: text, text: 'In {a} out {b}'}").set("a", "12").set("b", "34");
    Sight live = bench.sight();
    Sight stale = bench.stale("a").sight();
    Face face = Family.of(Typeface.SANS).at(10);
    int start = face.line("In ").width();
    int end = face.line("In 12").width();

    for (Box same : List.of(new Box(0, 0, start, 62), new Box(end, 0, 126 - end, 62))) {
      assertThat(stale.within(same)).isEqualTo(live.within(same));
    }
    assertThat(stale.within(new Box(start, 0, end - start, 62)).ink().height()).isEqualTo(11);
  }
}
