package pilotlight.simulator.chip;

/** The rectangle of RAM addresses that data fills, and the pointer that wraps inside it. */
final class Window {
  final Axis columns;
  final Axis rows;

  /** Whether the pointer goes down a column, not along a row. */
  boolean vertical;

  /** One direction's range and position. */
  static final class Axis {
    private final int size;
    private int first;
    private int last;
    private int at;

    /** Whether noise has moved the pointer since this range was set. */
    private boolean strayed;

    private Axis(int size) {
      this.size = size;
      this.last = size - 1;
    }

    /** Sets the range and puts the pointer at its start; false if RAM has no such range. */
    boolean select(int from, int to) {
      if (from > to || to >= size) {
        return false;
      }
      first = from;
      last = to;
      at = from;
      strayed = false;
      return true;
    }

    int at() {
      return at;
    }

    private boolean stepWraps() {
      boolean wraps = at == last;
      at = wraps ? first : at + 1;
      return wraps;
    }
  }

  Window(int columnCount, int rowCount) {
    columns = new Axis(columnCount);
    rows = new Axis(rowCount);
  }

  /** Returns the pointer as one number. */
  int position() {
    return rows.at * columns.size + columns.at;
  }

  void markStrayed() {
    columns.strayed = true;
    rows.strayed = true;
  }

  boolean hasStrayed() {
    return columns.strayed || rows.strayed;
  }

  void advance() {
    if ((vertical ? rows : columns).stepWraps()) {
      (vertical ? columns : rows).stepWraps();
    }
  }
}
