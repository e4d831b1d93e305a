package pilotlight.sparkplug.edge;

import java.util.List;
import java.util.Map;
import pilotlight.api.RefusedException;
import pilotlight.foundation.text.Quote;
import pilotlight.foundation.text.Spelling;

/** A metric, as a tag names it. */
record Address(Address.Node node, MetricName key) {
  private static final List<String> PARAMETERS = List.of("group", "node", "device", "metric");

  /** An edge node. */
  record Node(String group, String name) {
    String topic(String kind) {
      return "spBv1.0/" + group + "/" + kind + "/" + name;
    }
  }

  static Address of(Map<String, String> parameters) throws RefusedException {
    for (String name : PARAMETERS) {
      String value = parameters.getOrDefault(name, "");
      if (value.isEmpty() && !name.equals("device")) {
        throw new RefusedException("sparkplug: " + name + " is missing.");
      }
      if (value.length() > Catalog.LONGEST_NAME) {
        throw new RefusedException(
            "sparkplug: " + name + " is longer than " + Catalog.LONGEST_NAME + " characters.");
      }
      if (!name.equals("metric") && value.chars().anyMatch(c -> "/+#".indexOf(c) >= 0)) {
        throw new RefusedException("sparkplug: " + name + " cannot hold / + or #.");
      }
    }
    for (String name : parameters.keySet()) {
      if (!PARAMETERS.contains(name)) {
        throw new RefusedException(
            "sparkplug: unknown key "
                + Quote.of(name)
                + "."
                + Spelling.didYouMean(name, PARAMETERS));
      }
    }
    return new Address(
        new Node(parameters.getOrDefault("group", ""), parameters.getOrDefault("node", "")),
        new MetricName(
            parameters.getOrDefault("device", ""), parameters.getOrDefault("metric", "")));
  }
}
