package pilotlight.fonts;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.wiring.BundleWiring;

/** The system bundle's map of fonts. No other class here needs OSGi on the class path. */
final class SharedMap {
  private static final String MARK = "pilotlight.fonts";

  private SharedMap() {}

  @SuppressWarnings("unchecked") // Only this class registers the marked map.
  static ConcurrentMap<String, Object> find() {
    ConcurrentMap<String, Object> fresh = new ConcurrentHashMap<>();
    Bundle own = FrameworkUtil.getBundle(SharedMap.class);
    BundleWiring wiring = own == null ? null : own.adapt(BundleWiring.class);
    if (wiring == null) {
      return fresh;
    }
    // A panel may draw before this bundle is started and has a context. Its wires are there.
    BundleContext system =
        wiring
            .getRequiredWires(ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE)
            .get(0)
            .getProvider()
            .getBundle()
            .getBundleContext();
    String type = ConcurrentMap.class.getName();
    try {
      ServiceReference<?>[] found = system.getServiceReferences(type, "(" + MARK + "=*)");
      if (found != null) {
        return (ConcurrentMap<String, Object>) system.getService(found[0]);
      }
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
    system.registerService(type, fresh, FrameworkUtil.asDictionary(Map.of(MARK, true)));
    return fresh;
  }
}
