package pilotlight.driver.core.plan;

import static pilotlight.driver.core.plan.Axis.COLUMNS;
import static pilotlight.driver.core.plan.Axis.ROWS;

import java.util.Arrays;

/**
 * A reusable list of windows. A window is a rectangle of RAM addresses packed into an {@code int},
 * so that planning allocates nothing; {@link Axis} takes one apart.
 */
public final class Windows {
  /** Stands for no window. It covers none, and shares a range with none. */
  public static final int NONE = -1;

  private int[] windows = new int[64];
  private int size;

  Windows() {}

  /** Returns the window between these addresses, all inclusive. */
  public static int of(int firstColumn, int lastColumn, int firstRow, int lastRow) {
    return COLUMNS.range(firstColumn, lastColumn) | ROWS.range(firstRow, lastRow);
  }

  /** Returns the number of addresses in a window. */
  public static int area(int window) {
    return COLUMNS.extent(window) * ROWS.extent(window);
  }

  /** Tells whether one window lies within another. */
  public static boolean covers(int outer, int inner) {
    return COLUMNS.covers(outer, inner) && ROWS.covers(outer, inner);
  }

  public int size() {
    return size;
  }

  public int get(int index) {
    return windows[index];
  }

  void set(int index, int window) {
    windows[index] = window;
  }

  void add(int window) {
    if (size == windows.length) {
      windows = Arrays.copyOf(windows, 2 * size);
    }
    windows[size++] = window;
  }

  /** Removes the windows from index {@code from} up to, but without, {@code to}. */
  void remove(int from, int to) {
    System.arraycopy(windows, to, windows, from, size - to);
    size -= to - from;
  }

  /** Moves a window to an earlier place. The others keep their order. */
  void advance(int from, int to) {
    int window = windows[from];
    System.arraycopy(windows, to, windows, to + 1, from - to);
    windows[to] = window;
  }

  void truncate(int newSize) {
    size = newSize;
  }
}
