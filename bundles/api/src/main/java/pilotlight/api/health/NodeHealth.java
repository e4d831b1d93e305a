package pilotlight.api.health;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** All probes together, with the state of bundles and components. Thread-safe. */
@ProviderType
public interface NodeHealth {
  /** Returns every check. A bundle or component that has failed is {@code bundle/<name>}. */
  List<Check> checks();

  /** Returns every metric. */
  List<Metric> metrics();

  /**
   * Returns the content of the {@code state} topic: versions, bundles and health. It holds nothing
   * that changes by the mere passing of time.
   */
  Map<String, Object> state();
}
