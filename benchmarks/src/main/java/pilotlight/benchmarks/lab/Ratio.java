package pilotlight.benchmarks.lab;

import java.util.stream.IntStream;

/** A ratio, with the lowest and the highest that single rounds gave. */
public record Ratio(double value, double low, double high) {
  /** Divides round by round, and takes the median. */
  public static Ratio of(double[] ours, double[] theirs) {
    double[] rounds =
        IntStream.range(0, ours.length).mapToDouble(i -> ours[i] / theirs[i]).sorted().toArray();
    return new Ratio(Results.percentile(rounds, 0.5), rounds[0], rounds[rounds.length - 1]);
  }

  /** Keeps the spread, for a figure that is taken over all rounds together. */
  public Ratio overall(double whole) {
    return new Ratio(whole, low, high);
  }
}
