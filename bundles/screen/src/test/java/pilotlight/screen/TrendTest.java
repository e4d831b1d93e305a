package pilotlight.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pilotlight.api.graphics.ColorDepth;

class TrendTest {
  /** One column a second and one row a unit, inside the axes. */
  private static final String SCREEN =
      """
      tags: {a: {topic: t}}
      pages:
        - {id: other, widgets: []}
        - {id: trend, widgets: [{type: trend, tag: a, span: 100s, min: 0, max: 50, axis: no, box: [0, 0, 101, 52]}]}
      """;

  private final Bench bench = new Bench(ColorDepth.GREY_16).show(SCREEN);

  /** Returns the values that the column of some seconds ago covers. */
  private List<Integer> valuesAt(int secondsAgo) {
    Sight sight = bench.sight();
    return IntStream.rangeClosed(0, 50)
        .filter(value -> sight.at(100 - secondsAgo, 50 - value) != 0)
        .boxed()
        .toList();
  }

  @Test
  void itRecordsWhileAnotherPageIsUpWithoutWakingThePanel() {
    bench.set("a", "10").pass(30_000).set("a", "40").pass(30_000);
    assertThat(bench.due).isEmpty();
    bench.turnTo("trend");
    assertThat(List.of(valuesAt(15), valuesAt(45), valuesAt(75)))
        .containsExactly(List.of(40), List.of(10), List.of());
  }

  @Test
  void aSpikeBetweenTwoColumnsIsKept() {
    bench.turnTo("trend").set("a", "10").pass(5100).set("a", "45").set("a", "10").pass(20_000);
    assertThat(valuesAt(20)).contains(10, 45);
  }

  @Test
  void aStaleTimeIsAGap() {
    bench
        .turnTo("trend")
        .set("a", "10")
        .pass(20_000)
        .stale("a")
        .pass(20_000)
        .set("a", "10")
        .pass(20_000);
    assertThat(List.of(valuesAt(10), valuesAt(30), valuesAt(50)))
        .containsExactly(List.of(10), List.of(), List.of(10));
  }

  @Test
  void thePastOutlivesAViewUnlessTheTagIsAnotherOne() {
    byte[] saved = bench.set("a", "10").pass(50_000).view.save();
    bench.show("# edited\n" + SCREEN).view.restore(saved);
    bench.turnTo("trend");
    assertThat(valuesAt(25)).containsExactly(10);
    bench.show(SCREEN.replace("topic: t", "topic: u")).view.restore(saved);
    bench.turnTo("trend");
    assertThat(valuesAt(25)).isEmpty();
  }

  @Test
  void aPastThatCannotBeReadIsDropped() {
    byte[] saved = bench.set("a", "10").pass(50_000).view.save();
    bench.show(SCREEN).view.restore(Arrays.copyOf(saved, saved.length - 1));
    bench.view.restore(new byte[] {9, 9});
    bench.turnTo("trend");
    assertThat(valuesAt(25)).isEmpty();
  }

  @Test
  void withoutLimitsTheAxisFollowsTheValuesInRoundNumbers() {
    Bench auto = Bench.with("{type: trend, tag: a}").set("a", "172.4").pass(9000).set("a", "186.1");
    assertThat(List.of("170", "190")).allMatch(auto::reads);
  }
}
