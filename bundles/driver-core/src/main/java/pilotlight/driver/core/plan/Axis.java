package pilotlight.driver.core.plan;

/** The two address ranges of a window. */
public enum Axis {
  COLUMNS(0),
  ROWS(16);

  private final int shift;

  Axis(int shift) {
    this.shift = shift;
  }

  Axis other() {
    return this == COLUMNS ? ROWS : COLUMNS;
  }

  /** Returns a window's first address on this axis. */
  public int first(int window) {
    return window >> shift & 0xFF;
  }

  /** Returns a window's last address on this axis. */
  public int last(int window) {
    return window >> (shift + 8) & 0xFF;
  }

  /** Returns the number of addresses that a window spans on this axis. */
  public int extent(int window) {
    return last(window) - first(window) + 1;
  }

  /** Tells whether two windows have the same range on this axis. */
  public boolean same(int window, int other) {
    return ((window ^ other) >> shift & 0xFFFF) == 0;
  }

  /** Returns half a window: combine it with one of the other axis by {@code |}. */
  int range(int first, int last) {
    return (first | last << 8) << shift;
  }

  /** Returns a window with another one's range on this axis. */
  int copy(int from, int into) {
    int mask = 0xFFFF << shift;
    return (from & mask) | (into & ~mask);
  }

  boolean covers(int outer, int inner) {
    return first(outer) <= first(inner) && last(inner) <= last(outer);
  }
}
