package pilotlight.web.health;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pilotlight.api.health.Metric;

/** Prometheus's text format. */
final class Prometheus {
  static final String TYPE = "text/plain; version=0.0.4; charset=utf-8";

  /** Up to here, a double holds every whole number. */
  private static final double EXACT = 0x1p53;

  private Prometheus() {}

  /** Writes the samples of each name together, whichever probes they came from. */
  static String format(List<Metric> metrics) {
    Map<String, List<Metric>> families =
        metrics.stream().collect(groupingBy(m -> name(m.name()), TreeMap::new, toList()));
    StringBuilder out = new StringBuilder();
    families.forEach(
        (name, samples) -> {
          out.append("# HELP %s %s\n".formatted(name, escaped(samples.get(0).help())));
          out.append(
              "# TYPE %s %s\n".formatted(name, name.endsWith("_total") ? "counter" : "gauge"));
          for (Metric sample : samples) {
            out.append(name + labels(sample.labels()) + " " + number(sample.value()) + "\n");
          }
        });
    return out.toString();
  }

  private static String labels(Map<String, String> labels) {
    if (labels.isEmpty()) {
      return "";
    }
    return new TreeMap<>(labels)
        .entrySet().stream()
            .map(l -> name(l.getKey()) + "=\"" + escaped(l.getValue()).replace("\"", "\\\"") + '"')
            .collect(joining(",", "{", "}"));
  }

  /** One bad name from a third party's probe would make Prometheus drop the whole page. */
  private static String name(String name) {
    return name.replaceAll("\\W|^\\d|^$", "_");
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\\\").replace("\n", "\\n");
  }

  private static String number(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "+Inf" : "-Inf";
    }
    boolean whole = value == Math.rint(value) && Math.abs(value) <= EXACT;
    return whole ? Long.toString((long) value) : Double.toString(value);
  }
}
