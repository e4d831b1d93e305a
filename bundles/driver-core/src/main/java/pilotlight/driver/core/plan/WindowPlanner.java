package pilotlight.driver.core.plan;

/**
 * Plans a frame's windows. It counts on one fact about the chips: after a whole window, the write
 * pointer is back at that window's start. One thread uses it.
 */
public final class WindowPlanner {
  private final CostModel costs;
  private final Cover cover;
  private final Sequencer sequencer;
  private final Changes rest;
  private final Windows fresh = new Windows();
  private final Windows repeating = new Windows();

  /** Makes a planner for a RAM area of this many column addresses and rows. */
  public WindowPlanner(CostModel costs, int columns, int rows) {
    this.costs = costs;
    this.cover = new Cover(costs);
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
    fresh.truncate(0);
    cover.add(changes, changes.whole(), fresh);
    long cost = sequencer.arrange(fresh, previous);
    if (previous != Windows.NONE && fresh.get(0) != previous && mayRepeat(changes, previous)) {
      rest.setToRest(changes, previous);
      repeating.truncate(0);
      repeating.add(previous);
      cover.add(rest, rest.whole(), repeating);
      if (sequencer.arrange(repeating, previous) < cost) {
        return repeating;
      }
    }
    return fresh;
  }

  /** Writing the previous window again saves at most the commands of the windows inside it. */
  private boolean mayRepeat(Changes changes, int previous) {
    int changed = changes.bounds(previous);
    return changed != Windows.NONE
        && costs.of(previous, previous) < costs.of(changed, Windows.NONE);
  }
}
