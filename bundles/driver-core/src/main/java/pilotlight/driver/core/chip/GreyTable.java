package pilotlight.driver.core.chip;

import java.util.Arrays;
import java.util.Optional;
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
   * Returns a table that follows a gamma as far as the controller's least step allows. Level 2
   * keeps its share of the brightest level, so that no gamma makes a faint grey vanish.
   *
   * @param brightest the top level's width
   */
  public GreyTable bent(double gamma, int leastStep, int brightest) {
    int top = widths.length - 1;
    int faintest = (int) Math.ceil((double) widths[2] * brightest / widths[top]) - leastStep;
    int[] bent = new int[widths.length];
    bent[1] = faintest;
    for (int level = 2; level <= top; level++) {
      double share = Math.pow((level - 1.0) / (top - 1), gamma);
      int ideal = (int) Math.round(faintest + (brightest - faintest) * share);
      bent[level] =
          Math.min(
              Math.max(ideal, bent[level - 1] + leastStep), brightest - leastStep * (top - level));
    }
    return new GreyTable(bent);
  }

  /** Describes the first step from level 1 up that is not within these bounds, if there is one. */
  public Optional<String> stepOutside(int least, int most) {
    for (int level = 2; level < widths.length; level++) {
      int step = widths[level] - widths[level - 1];
      if (step < least || step > most) {
        return Optional.of(
            "level %s has %s after %s, but the step must be %s."
                .formatted(
                    level,
                    widths[level],
                    widths[level - 1],
                    step < least ? "at least " + least : "at most " + most));
      }
    }
    return Optional.empty();
  }

  public int levels() {
    return widths.length;
  }

  public int width(int level) {
    return widths[level];
  }

  /** Returns the brightest level's width. */
  public int longest() {
    return widths[widths.length - 1];
  }

  /** Returns the widths from level 1 up. */
  public int[] widths() {
    return Arrays.copyOfRange(widths, 1, widths.length);
  }

  /** Returns a level's light as a share of the brightest one's. */
  public double duty(int level) {
    return (double) widths[level] / longest();
  }
}
