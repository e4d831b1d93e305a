package pilotlight.monitor.health;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.slf4j.LoggerFactory;
import pilotlight.api.health.Check;
import pilotlight.api.health.Metric;
import pilotlight.api.health.Probe;

/** Many probes as one. A probe that throws is a fault of its own and hides no other. */
record Probes(List<Probe> all) implements Probe {
  /** Returns the checks in order of part. Of two for one part, the worse counts. */
  @Override
  public List<Check> checks() {
    Map<String, Check> byPart = new TreeMap<>();
    for (Probe probe : all) {
      checksOf(probe).forEach(check -> byPart.merge(check.part(), check, Probes::worse));
    }
    return List.copyOf(byPart.values());
  }

  @Override
  public List<Metric> metrics() {
    List<Metric> metrics = new ArrayList<>();
    for (Probe probe : all) {
      try {
        metrics.addAll(probe.metrics());
      } catch (RuntimeException | LinkageError e) {
        LoggerFactory.getLogger(Probes.class).debug("A probe gave no metrics.", e);
      }
    }
    for (Check check : checks()) {
      Map<String, String> labels = Map.of("part", check.part());
      metrics.add(
          new Metric(
              "pilotlight_check_ok", "1 if the part is well.", labels, check.isOk() ? 1 : 0));
    }
    return metrics;
  }

  private static List<Check> checksOf(Probe probe) {
    try {
      return probe.checks();
    } catch (RuntimeException | LinkageError e) {
      return List.of(
          new Check("probe/" + probe.getClass().getName(), Check.Status.FAULT, e.toString()));
    }
  }

  private static Check worse(Check one, Check other) {
    return other.status().compareTo(one.status()) > 0 ? other : one;
  }
}
