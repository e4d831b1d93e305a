package pilotlight.screen.part;

import pilotlight.screen.paint.Painter;

/** Shows a list that is longer than its box one part at a time, with a scroll bar. */
public final class ListPager {
  /** How long each part stays up, in milliseconds. */
  private static final long TURN = 4000;

  private static final int BAR = 3;

  /**
   * The rows to draw.
   *
   * @param painter for the box less the scroll bar
   */
  public record Window(Painter painter, int first, int end) {}

  private final ViewContext context;
  private int page;
  private long shownAt;
  private boolean isPaged;
  private int kept = Control.NO_STOP;

  /** Starts at the first part. */
  public ListPager(ViewContext context) {
    this.context = context;
  }

  /** Goes on to the next part. */
  public void turn() {
    page++;
    hold();
  }

  /** Keeps the present part up for a full turn. */
  public void hold() {
    shownAt = context.now();
  }

  /** Keeps the part with a row up, or with {@link Control#NO_STOP} lets the list turn again. */
  public void keep(int row) {
    kept = row;
    hold();
  }

  /** Draws the scroll bar, if one is needed, and returns the rows that are up. */
  public Window show(Painter painter, int rows, int rowHeight) {
    int perPage = Math.max(1, painter.height() / rowHeight);
    int pages = (rows + perPage - 1) / perPage;
    long shown = context.now() - shownAt;
    if (kept != Control.NO_STOP) {
      page = kept / perPage;
      hold();
    } else if (pages <= 1 || !isPaged || shown >= 2 * TURN) {
      // A list that has not been drawn for a while is being opened afresh.
      page = 0;
      hold();
    } else if (shown >= TURN) {
      turn();
    }
    isPaged = pages > 1;
    if (!isPaged) {
      return new Window(painter, 0, rows);
    }
    page %= pages;
    context.dueIn(shownAt + TURN - context.now());
    int x = painter.width() - 1;
    painter.weak(20).fill(x, 0, 1, painter.height());
    painter.fill(x, painter.height() * page / pages, 1, Math.max(2, painter.height() / pages));
    Painter rest = painter.in(0, 0, painter.width() - BAR, painter.height());
    return new Window(rest, page * perPage, Math.min(rows, (page + 1) * perPage));
  }
}
