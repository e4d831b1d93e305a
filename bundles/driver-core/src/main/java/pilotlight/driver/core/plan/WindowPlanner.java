package pilotlight.driver.core.plan;

/**
 * Drafts a few plans for a frame and keeps the cheapest. It counts on one fact about the chips:
 * after a whole window, the write pointer is back at that window's start. One thread uses it.
 */
public final class WindowPlanner {
  private static final int DEPTH = 3;

  private final Splitter splitter;
  private final Sequencer sequencer;
  private final CostModel costs;
  private final Changes rest;
  private Windows best = new Windows();
  private Windows draft = new Windows();
  private long bestCost;

  /** Makes a planner for a RAM area of this many column addresses and rows. */
  public WindowPlanner(CostModel costs, int columns, int rows) {
    this.costs = costs;
    this.splitter = Splitter.of(costs, DEPTH);
    this.sequencer = new Sequencer(costs);
    this.rest = new Changes(columns, rows);
  }

  /**
   * Returns windows that cover every change, in the order in which to send them. The list is valid
   * until the next call.
   *
   * @param previous the window that the controller still has, or {@link Windows#NONE}
   */
  public Windows plan(Changes changes, int previous) {
    bestCost = Long.MAX_VALUE;
    draft(changes, previous, false);
    if (previous != Windows.NONE && mayRepeat(changes, previous)) {
      rest.setToRest(changes, previous);
      draft(rest, previous, true);
    }
    return best;
  }

  /** Writing the previous window again saves at most the commands of the windows inside it. */
  private boolean mayRepeat(Changes changes, int previous) {
    int changed = changes.bounds(previous);
    return changed != Windows.NONE
        && costs.of(previous, previous) < costs.of(changed, Windows.NONE);
  }

  private void draft(Changes changes, int previous, boolean repeat) {
    int bounds = changes.bounds(changes.whole());
    if (bounds == Windows.NONE || splitter.isDense(changes, bounds)) {
      start(previous, repeat);
      if (bounds != Windows.NONE) {
        draft.add(bounds);
      }
      keepIfBest(previous);
      return;
    }
    start(previous, repeat);
    splitter.split(changes, bounds, Axis.ROWS, draft);
    keepIfBest(previous);
    start(previous, repeat);
    splitter.split(changes, bounds, Axis.COLUMNS, draft);
    keepIfBest(previous);
  }

  private void start(int previous, boolean repeat) {
    draft.truncate(0);
    if (repeat) {
      draft.add(previous);
    }
  }

  private void keepIfBest(int previous) {
    long cost = sequencer.arrange(draft, 0, previous);
    if (cost < bestCost) {
      bestCost = cost;
      Windows spare = best;
      best = draft;
      draft = spare;
    }
  }
}
