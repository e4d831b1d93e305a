package pilotlight.monitor.health;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import pilotlight.api.health.Check;
import pilotlight.api.health.Probe;
import pilotlight.foundation.node.BundleFault;
import pilotlight.foundation.node.BundleFault.Kind;

/** What the framework and Declarative Services say of the bundles. */
final class BundleStates implements Probe {
  private final BundleContext context;
  private final ServiceComponentRuntime components;
  private volatile List<BundleFault> latest = List.of();

  BundleStates(BundleContext context, ServiceComponentRuntime components) {
    this.context = context;
    this.components = components;
  }

  /** Returns a failing check for each bundle that is not active or has a failed component. */
  @Override
  public List<Check> checks() {
    List<BundleFault> faults = bundles().stream().flatMap(it -> failure(it).stream()).toList();
    latest = faults;
    return faults.stream().map(BundleFault::toCheck).toList();
  }

  /** Does not look anew, since only a probe's thread may wait for a component that hangs. */
  List<BundleFault> latestFaults() {
    return latest;
  }

  /** Returns each bundle's version, by symbolic name. */
  Map<String, String> versions() {
    Map<String, String> versions = new LinkedHashMap<>();
    bundles().forEach(b -> versions.put(b.getSymbolicName(), b.getVersion().toString()));
    return versions;
  }

  private List<Bundle> bundles() {
    return Arrays.stream(context.getBundles())
        .filter(bundle -> bundle.getSymbolicName() != null)
        .sorted(Comparator.comparing(Bundle::getSymbolicName))
        .toList();
  }

  private Optional<BundleFault> failure(Bundle bundle) {
    return switch (bundle.getState()) {
      case Bundle.ACTIVE -> failedComponent(bundle);
      case Bundle.INSTALLED -> fault(bundle, Kind.UNRESOLVED, "");
      case Bundle.RESOLVED ->
          bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null
              ? fault(bundle, Kind.STOPPED, "")
              : Optional.empty();
      default -> Optional.empty();
    };
  }

  private Optional<BundleFault> failedComponent(Bundle bundle) {
    for (ComponentDescriptionDTO component : components.getComponentDescriptionDTOs(bundle)) {
      for (ComponentConfigurationDTO instance :
          components.getComponentConfigurationDTOs(component)) {
        if (instance.state == ComponentConfigurationDTO.FAILED_ACTIVATION) {
          return fault(
              bundle,
              Kind.COMPONENT_FAILED,
              component.name + " failed: " + rootCause(instance.failure));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<BundleFault> fault(Bundle bundle, Kind kind, String detail) {
    return Optional.of(new BundleFault(bundle.getSymbolicName(), kind, detail));
  }

  /** Returns the heading of a stack trace's innermost exception. */
  private static String rootCause(String trace) {
    String marker = "\nCaused by: ";
    int cause = String.valueOf(trace).lastIndexOf(marker);
    String tail = cause < 0 ? String.valueOf(trace) : trace.substring(cause + marker.length());
    return tail.lines().findFirst().orElse("");
  }
}
