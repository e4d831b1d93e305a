package pilotlight.deploy.probation;

import java.util.List;
import java.util.Optional;
import pilotlight.api.broker.Broker;
import pilotlight.api.health.Check;
import pilotlight.foundation.node.BundleFault;

/** What probation needs of the running node. Any of it may be away during a swap. */
public interface NodeView {
  Optional<Broker> broker();

  /** Returns the node's checks; none while the monitor is away. */
  List<Check> nodeChecks();

  /** Returns the faults of bundles that the latest checks found. */
  List<BundleFault> bundleFaults();

  ProbationRules rules();

  /** Hears that a change has passed its probation. */
  void changeKept();
}
