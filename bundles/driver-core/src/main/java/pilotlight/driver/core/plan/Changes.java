package pilotlight.driver.core.plan;

import static pilotlight.driver.core.plan.Axis.COLUMNS;
import static pilotlight.driver.core.plan.Axis.ROWS;

import java.util.Arrays;

/** The RAM addresses whose content the controller does not have yet. At most 128 by 128. */
public final class Changes {
  private final int whole;

  /** For each row, its changed columns as {@link Bits}. */
  private final long[] byRow;

  /** For each column, its changed rows. The planner reads both ways. */
  private final long[] byColumn;

  private boolean empty = true;

  public Changes(int columns, int rows) {
    whole = Windows.of(0, columns - 1, 0, rows - 1);
    byRow = new long[2 * rows];
    byColumn = new long[2 * columns];
  }

  /** Returns the window of all addresses. */
  public int whole() {
    return whole;
  }

  public boolean isEmpty() {
    return empty;
  }

  /** Marks one address. */
  public void add(int column, int row) {
    byRow[2 * row + (column >> 6)] |= 1L << column;
    byColumn[2 * column + (row >> 6)] |= 1L << row;
    empty = false;
  }

  /** Marks every address of a window. */
  public void addAll(int window) {
    fill(ROWS, window, true);
    fill(COLUMNS, window, true);
    empty = false;
  }

  /** Forgets all changes. */
  public void clear() {
    Arrays.fill(byRow, 0);
    Arrays.fill(byColumn, 0);
    empty = true;
  }

  /** Becomes what is left of other changes once a window has been sent. */
  void setToRest(Changes all, int sent) {
    System.arraycopy(all.byRow, 0, byRow, 0, byRow.length);
    System.arraycopy(all.byColumn, 0, byColumn, 0, byColumn.length);
    fill(ROWS, sent, false);
    fill(COLUMNS, sent, false);
    empty = bounds(whole) == Windows.NONE;
  }

  /** Returns two {@code long}s for each address of an axis: the changes across it. */
  long[] lines(Axis axis) {
    return axis == ROWS ? byRow : byColumn;
  }

  /** Returns the smallest window around the changes inside this one, or {@link Windows#NONE}. */
  int bounds(int window) {
    long lowMask = Bits.low(COLUMNS.first(window), COLUMNS.last(window));
    long highMask = Bits.high(COLUMNS.first(window), COLUMNS.last(window));
    long low = 0;
    long high = 0;
    int top = Bits.END;
    int bottom = 0;
    for (int row = ROWS.first(window), last = ROWS.last(window); row <= last; row++) {
      long rowLow = byRow[2 * row] & lowMask;
      long rowHigh = byRow[2 * row + 1] & highMask;
      if ((rowLow | rowHigh) != 0) {
        low |= rowLow;
        high |= rowHigh;
        top = Math.min(top, row);
        bottom = row;
      }
    }
    return top == Bits.END
        ? Windows.NONE
        : Windows.of(Bits.next(low, high, 0), Bits.last(low, high), top, bottom);
  }

  /** Counts a window's addresses, row by row, up to its last change. It must have one. */
  public int reach(int window) {
    int row = ROWS.last(bounds(window));
    int column = COLUMNS.last(bounds(COLUMNS.copy(window, ROWS.range(row, row))));
    return (row - ROWS.first(window)) * COLUMNS.extent(window) + column - COLUMNS.first(window) + 1;
  }

  /** Counts the changes inside a window. */
  int count(int window) {
    long lowMask = Bits.low(COLUMNS.first(window), COLUMNS.last(window));
    long highMask = Bits.high(COLUMNS.first(window), COLUMNS.last(window));
    int count = 0;
    for (int row = ROWS.first(window), last = ROWS.last(window); row <= last; row++) {
      count +=
          Long.bitCount(byRow[2 * row] & lowMask) + Long.bitCount(byRow[2 * row + 1] & highMask);
    }
    return count;
  }

  /** Returns the largest strip without changes that crosses a window, or {@link Windows#NONE}. */
  int widestGap(int window, Axis axis) {
    Axis across = axis.other();
    long lowMask = Bits.low(across.first(window), across.last(window));
    long highMask = Bits.high(across.first(window), across.last(window));
    long[] lines = lines(axis);
    int gap = Windows.NONE;
    int widest = 0;
    int width = 0;
    for (int line = axis.first(window), last = axis.last(window); line <= last; line++) {
      boolean blank = ((lines[2 * line] & lowMask) | (lines[2 * line + 1] & highMask)) == 0;
      width = blank ? width + 1 : 0;
      if (width > widest) {
        widest = width;
        gap = across.copy(window, axis.range(line - width + 1, line));
      }
    }
    return gap;
  }

  private void fill(Axis axis, int window, boolean changed) {
    Axis across = axis.other();
    long low = Bits.low(across.first(window), across.last(window));
    long high = Bits.high(across.first(window), across.last(window));
    long[] lines = lines(axis);
    for (int at = 2 * axis.first(window); at <= 2 * axis.last(window); at += 2) {
      lines[at] = changed ? lines[at] | low : lines[at] & ~low;
      lines[at + 1] = changed ? lines[at + 1] | high : lines[at + 1] & ~high;
    }
  }
}
