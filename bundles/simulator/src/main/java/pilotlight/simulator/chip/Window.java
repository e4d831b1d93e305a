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

  void advance() {
    if ((vertical ? rows : columns).stepWraps()) {
      (vertical ? columns : rows).stepWraps();
    }
  }
}
