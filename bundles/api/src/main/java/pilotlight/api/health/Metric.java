package pilotlight.api.health;

import java.util.Map;

/**
 * One sample, named by Prometheus's rules.
 *
 * @param name such as {@code pilotlight_frames_total}; one that ends in {@code _total} is a counter
 */
public record Metric(String name, String help, Map<String, String> labels, double value) {
  public Metric {
    labels = Map.copyOf(labels);
  }
}
