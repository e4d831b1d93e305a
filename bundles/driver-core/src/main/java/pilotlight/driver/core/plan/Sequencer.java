package pilotlight.driver.core.plan;

import static pilotlight.driver.core.plan.Axis.COLUMNS;
import static pilotlight.driver.core.plan.Axis.ROWS;

/**
 * Orders windows so that address ranges need not be sent again, and widens a window to its
 * forerunner's range where the extra pixels cost less than the command.
 */
final class Sequencer {
  /** Windows that can share a range lie close together in a list. */
  private static final int LOOKAHEAD = 8;

  private final CostModel costs;

  Sequencer(CostModel costs) {
    this.costs = costs;
  }

  /** Arranges the windows, and returns what they then cost. */
  long arrange(Windows windows, int previous) {
    long total = 0;
    for (int at = 0; at < windows.size(); at++) {
      long leastExtra = Long.MAX_VALUE;
      int chosen = at;
      for (int i = at; i < Math.min(at + LOOKAHEAD, windows.size()); i++) {
        int window = windows.get(i);
        long extra =
            costs.of(fitted(window, previous), previous) - costs.address() * Windows.area(window);
        if (extra < leastExtra) {
          leastExtra = extra;
          chosen = i;
        }
      }
      windows.advance(chosen, at);
      int window = fitted(windows.get(at), previous);
      windows.set(at, window);
      total += costs.of(window, previous);
      previous = window;
    }
    return total;
  }

  private int fitted(int window, int previous) {
    boolean columns = COLUMNS.covers(previous, window);
    boolean rows = ROWS.covers(previous, window);
    int best = window;
    if (columns) {
      best = cheaper(best, COLUMNS.copy(previous, window), previous);
    }
    if (rows) {
      best = cheaper(best, ROWS.copy(previous, window), previous);
    }
    return columns && rows ? cheaper(best, previous, previous) : best;
  }

  private int cheaper(int a, int b, int previous) {
    return costs.of(b, previous) < costs.of(a, previous) ? b : a;
  }
}
