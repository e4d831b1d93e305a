package pilotlight.driver.core.chip;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The pulse width, in display clocks, of each grey level. Level 0 has none. */
public final class GreyTable {
  private final int[] widths;

  private GreyTable(int[] widths) {
    this.widths = widths;
  }

  /** Returns the table with these widths, from level 1 up. */
  public static GreyTable of(int... widths) {
    return new GreyTable(IntStream.concat(IntStream.of(0), IntStream.of(widths)).toArray());
  }

  /** Returns a built-in table, in which level 1 is as black as level 0. */
  public static GreyTable linear(int levels, int step) {
    return of(IntStream.range(0, levels - 1).map(level -> level * step).toArray());
  }

  /**
   * Returns a table that follows a gamma up to this one's brightest level. Every level is brighter
   * than the one below, as the controllers demand, and level 2 stays as bright as it is here, so
   * that no gamma makes a faint grey vanish.
   */
  public GreyTable bent(double gamma) {
    int top = widths.length - 1;
    int faintest = widths[2] - 1;
    int[] bent = new int[widths.length];
    for (int level = 1; level <= top; level++) {
      double share = Math.pow((level - 1.0) / (top - 1), gamma);
      int ideal = (int) Math.round(faintest + (widths[top] - faintest) * share);
      bent[level] = Math.min(Math.max(ideal, bent[level - 1] + 1), widths[top] - (top - level));
    }
    return new GreyTable(bent);
  }

  public int levels() {
    return widths.length;
  }

  public int width(int level) {
    return widths[level];
  }

  /** Returns the widths from level 1 up. */
  public int[] widths() {
    return Arrays.copyOfRange(widths, 1, widths.length);
  }

  /** Returns a level's light as a share of the brightest one's. */
  public double duty(int level) {
    return (double) widths[level] / widths[widths.length - 1];
  }
}
