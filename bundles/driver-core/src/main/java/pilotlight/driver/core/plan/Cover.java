package pilotlight.driver.core.plan;

import static pilotlight.driver.core.plan.Axis.COLUMNS;
import static pilotlight.driver.core.plan.Axis.ROWS;

/**
 * Finds cheap windows for a frame's changes. Changes that lie far apart, such as a number and a
 * curve, are separated first, so that each can be split along the axis that suits it.
 */
final class Cover {
  private final CostModel costs;
  private final Splitter splitter;

  Cover(CostModel costs) {
    this.costs = costs;
    this.splitter = new Splitter(costs);
  }

  /** Adds windows that cover every change inside a region. */
  void add(Changes changes, int region, Windows into) {
    int bounds = changes.bounds(region);
    if (bounds == Windows.NONE) {
      return;
    }
    if (pixels(Windows.area(bounds) - changes.count(bounds)) <= costs.neighbour()) {
      into.add(bounds); // Too little is unchanged for a second window to pay.
      return;
    }
    int rows = changes.widestGap(bounds, ROWS);
    int columns = changes.widestGap(bounds, COLUMNS);
    Axis axis = size(rows) >= size(columns) ? ROWS : COLUMNS;
    int gap = axis == ROWS ? rows : columns;
    // No good window spans a gap that costs as much as two more windows.
    if (pixels(size(gap)) > 2 * (costs.range() + costs.neighbour())) {
      add(changes, axis.copy(axis.range(axis.first(bounds), axis.first(gap) - 1), bounds), into);
      add(changes, axis.copy(axis.range(axis.last(gap) + 1, axis.last(bounds)), bounds), into);
    } else {
      splitTheCheaperWay(changes, bounds, into);
    }
  }

  private void splitTheCheaperWay(Changes changes, int bounds, Windows into) {
    int start = into.size();
    long byRows = splitter.split(changes, bounds, ROWS, into);
    int middle = into.size();
    long byColumns = splitter.split(changes, bounds, COLUMNS, into);
    if (byRows <= byColumns) {
      into.remove(middle, into.size());
    } else {
      into.remove(start, middle);
    }
  }

  private long pixels(int addresses) {
    return addresses * costs.address();
  }

  private static int size(int gap) {
    return gap == Windows.NONE ? 0 : Windows.area(gap);
  }
}
