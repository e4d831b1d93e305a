package pilotlight.compositor.burnin;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import pilotlight.api.RefusedException;
import pilotlight.foundation.settings.Syntax;

/** From a tag's value to a contrast: straight between the points, and flat beyond the ends. */
public record Curve(NavigableMap<Double, Double> points) {
  private static final String FORM = "pairs of a value and a percentage, such as 0=20, 500=100";

  /** Reads {@code 0=20, 500=100}. */
  public static Curve parse(String text) throws RefusedException {
    NavigableMap<Double, Double> points = new TreeMap<>();
    for (String item : Syntax.list(Syntax.text()).parse(text)) {
      String[] pair = item.split("\\s*=\\s*", -1);
      if (pair.length != 2) {
        throw Syntax.expected(FORM, item);
      }
      double value = Syntax.decimal(-1_000_000, 1_000_000).parse(pair[0]);
      if (points.put(value, Syntax.percent().parse(pair[1])) != null) {
        throw new RefusedException("the value " + pair[0] + " is given twice.");
      }
    }
    if (points.size() < 2) {
      throw Syntax.expected("two or more " + FORM, text);
    }
    return new Curve(points);
  }

  double contrastAt(double value) {
    double within = Math.max(points.firstKey(), Math.min(points.lastKey(), value));
    Map.Entry<Double, Double> low = Objects.requireNonNull(points.floorEntry(within));
    Map.Entry<Double, Double> high = points.higherEntry(within);
    if (high == null) {
      return low.getValue();
    }
    double share = (within - low.getKey()) / (high.getKey() - low.getKey());
    return low.getValue() + share * (high.getValue() - low.getValue());
  }
}
