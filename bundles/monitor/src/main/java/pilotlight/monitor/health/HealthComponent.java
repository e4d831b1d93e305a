package pilotlight.monitor.health;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import pilotlight.api.health.Check;
import pilotlight.api.health.Metric;
import pilotlight.api.health.NodeHealth;
import pilotlight.api.health.Probe;
import pilotlight.foundation.node.BundleFault;
import pilotlight.foundation.node.LauncherLink;
import pilotlight.foundation.node.NodeState;
import pilotlight.foundation.node.SafeMode;
import pilotlight.foundation.store.Folders;

/** The node's health: every registered probe, and the monitor's own. */
@Component(immediate = true, service = NodeHealth.class)
public final class HealthComponent implements NodeHealth, BundleFault.Source {
  private static final Duration PROBE_LIMIT = Duration.ofSeconds(2);

  private final Probes probes = new Probes(PROBE_LIMIT);
  private final BundleStates bundles;
  private final String version;

  /** Starts with the monitor's own probes. */
  @Activate
  public HealthComponent(BundleContext context, @Reference ServiceComponentRuntime components) {
    bundles = new BundleStates(context, components);
    version = context.getBundle().getVersion().toString();
    probes.add(bundles);
    probes.add(
        new NodeFaults(
            LauncherLink.of(context), SafeMode.of(context), Folders.of(context).state()));
    probes.add(new ProcessFigures());
  }

  @Deactivate
  void stop() {
    probes.close();
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addProbe(Probe probe) {
    probes.add(probe);
  }

  void removeProbe(Probe probe) {
    probes.remove(probe);
  }

  @Override
  public List<Check> checks() {
    return probes.checks();
  }

  @Override
  public List<BundleFault> bundleFaults() {
    return bundles.latestFaults();
  }

  @Override
  public List<Metric> metrics() {
    return probes.metrics();
  }

  @Override
  public Map<String, Object> state() {
    return new NodeState(version, Runtime.version().toString(), checks(), bundles.versions())
        .toMap();
  }
}
