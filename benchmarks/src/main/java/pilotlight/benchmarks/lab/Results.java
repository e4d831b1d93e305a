package pilotlight.benchmarks.lab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Prints details as they come, and at the end how each target fared. */
public final class Results {
  private final List<String> summary = new ArrayList<>();

  Results() {}

  /** Starts a measurement's details. */
  public void heading(String title) {
    print("%n== %s", title);
  }

  /** Prints one line, with a decimal point in any locale. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not worth a dependency.
  public void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  /** Notes a figure that should not be above its target. */
  public void atMost(String measure, double value, double target, String unit) {
    note(measure, value, "at most", target, unit, value <= target);
  }

  /** Notes a ratio that should not be above its target. */
  public void atMost(String measure, Ratio ratio, double target) {
    atMost(measure, ratio.value(), target, spread(ratio));
  }

  /** Notes a ratio that should not be below its target. */
  public void atLeast(String measure, Ratio ratio, double target) {
    atLeast(measure, ratio.value(), target, spread(ratio));
  }

  /** Notes a figure that should not be below its target. */
  public void atLeast(String measure, double value, double target, String unit) {
    note(measure, value, "at least", target, unit, value >= target);
  }

  /** Prints every figure beside its target. */
  public void printSummary() {
    heading(
        "Targets (%s, %s cores, Java %s)"
            .formatted(
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                Runtime.version().feature()));
    summary.forEach(System.out::println);
  }

  /** Returns the sample that this share of all samples does not exceed. */
  public static double percentile(double[] samples, double share) {
    double[] sorted = Arrays.stream(samples).sorted().toArray();
    return sorted[(int) Math.ceil(share * sorted.length) - 1];
  }

  private static String spread(Ratio ratio) {
    return String.format(Locale.ROOT, "x (%.2f to %.2f)", ratio.low(), ratio.high());
  }

  private void note(
      String measure, double value, String bound, double target, String unit, boolean met) {
    summary.add(
        String.format(
            Locale.ROOT,
            "%-62s %8.2f %-18s %-8s %6.2f  %s",
            measure,
            value,
            unit,
            bound,
            target,
            met ? "met" : "MISSED"));
  }
}
