package pilotlight.driver.core.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.driver.core.plan.Axis.COLUMNS;
import static pilotlight.driver.core.plan.Axis.ROWS;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WindowPlannerTest {
  /** An SSD1322 on 4-wire SPI at 10 MHz: a window costs about a hundred addresses. */
  private static final CostModel FOUR_WIRE = new CostModel(1_600, 52_400, 50_800, 50_800);

  private static final CostModel THREE_WIRE = new CostModel(1_800, 2_700, 900, 900);

  private final Changes changes = new Changes(64, 64);

  @Test
  void aNarrowGapIsSentRatherThanSkippedUnlessWindowsAreCheap() {
    changes.addAll(Windows.of(0, 3, 0, 9));
    changes.addAll(Windows.of(7, 9, 0, 9));
    assertThat(plan(FOUR_WIRE, Windows.NONE)).containsExactly(Windows.of(0, 9, 0, 9));
    assertThat(plan(THREE_WIRE, Windows.NONE))
        .containsExactly(Windows.of(0, 3, 0, 9), Windows.of(7, 9, 0, 9));
  }

  @Test
  void theWindowThatTheControllerStillHasGoesFirstEvenIfItIsALittleLarge() {
    changes.addAll(Windows.of(10, 12, 0, 9));
    changes.add(63, 63);
    int previous = Windows.of(62, 63, 60, 63);
    assertThat(plan(FOUR_WIRE, previous)).containsExactly(previous, Windows.of(10, 12, 0, 9));
  }

  @Test
  void aWindowGrowsALittleToShareItsNeighboursRows() {
    changes.addAll(Windows.of(0, 3, 0, 9));
    changes.addAll(Windows.of(60, 63, 1, 8));
    assertThat(plan(FOUR_WIRE, Windows.NONE))
        .containsExactly(Windows.of(0, 3, 0, 9), Windows.of(60, 63, 0, 9));
    assertThat(plan(FOUR_WIRE.withoutReuse(), Windows.NONE))
        .containsExactly(Windows.of(0, 3, 0, 9), Windows.of(60, 63, 1, 8));
  }

  @Property(tries = 300, seed = "3")
  void aPlanCoversEveryChangeAndNeverCostsMoreThanOneBox(
      @ForAll @IntRange(min = 1, max = 128) int columns,
      @ForAll @IntRange(min = 1, max = 128) int rows,
      @ForAll boolean fourWire,
      @ForAll long seed) {
    Random random = new Random(seed);
    CostModel costs = fourWire ? FOUR_WIRE : THREE_WIRE;
    Changes marked = new Changes(columns, rows);
    List<Integer> points = new ArrayList<>();
    for (int n = 1 << random.nextInt(11); n > 0; n--) {
      int column = random.nextInt(columns);
      int row = random.nextInt(rows);
      marked.add(column, row);
      points.add(Windows.of(column, column, row, row));
    }
    int previous = Windows.of(0, random.nextInt(columns), 0, random.nextInt(rows));

    List<Integer> plan = list(new WindowPlanner(costs, columns, rows).plan(marked, previous));

    assertThat(points).allMatch(point -> plan.stream().anyMatch(w -> Windows.covers(w, point)));
    assertThat(plan).allMatch(w -> COLUMNS.last(w) < columns && ROWS.last(w) < rows);
    long cost =
        IntStream.range(0, plan.size())
            .mapToLong(i -> costs.of(plan.get(i), i == 0 ? previous : plan.get(i - 1)))
            .sum();
    assertThat(cost).isLessThanOrEqualTo(costs.of(marked.bounds(marked.whole()), Windows.NONE));
  }

  private List<Integer> plan(CostModel costs, int previous) {
    return list(new WindowPlanner(costs, 64, 64).plan(changes, previous));
  }

  private static List<Integer> list(Windows windows) {
    return IntStream.range(0, windows.size()).mapToObj(windows::get).toList();
  }
}
