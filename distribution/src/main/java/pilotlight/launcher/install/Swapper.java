package pilotlight.launcher.install;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes the framework run a given set of jars, disturbing only what differs. */
final class Swapper {
  private static final Logger LOG = LoggerFactory.getLogger(Swapper.class);

  private final BundleContext system;
  private final Map<BundleJar, Bundle> installed = new LinkedHashMap<>();

  Swapper(BundleContext system) {
    this.system = system;
  }

  boolean runs(BundleJar jar) {
    return installed.containsKey(jar);
  }

  /** Returns, for each jar that cannot be installed or started, the reason. */
  Map<BundleJar, String> apply(Collection<BundleJar> wanted) throws InterruptedException {
    Map<BundleJar, String> failures = new LinkedHashMap<>();
    List<Bundle> removed = new ArrayList<>();
    installed.forEach(
        (jar, bundle) -> {
          if (!wanted.contains(jar)) {
            removed.add(uninstall(bundle));
          }
        });
    installed.keySet().retainAll(wanted);
    for (BundleJar jar : wanted) {
      try {
        if (!installed.containsKey(jar)) {
          installed.put(jar, system.installBundle(jar.location()));
        }
      } catch (BundleException e) {
        failures.put(jar, jar + " cannot be installed: " + describe(e));
      }
    }
    if (!removed.isEmpty()) {
      CountDownLatch refreshed = new CountDownLatch(1);
      wiring().refreshBundles(removed, event -> refreshed.countDown());
      refreshed.await();
    }
    // One pass over all bundles is faster than resolving each as it starts.
    wiring().resolveBundles(null);
    installed.forEach((jar, bundle) -> start(jar, bundle, failures));
    return failures;
  }

  private static Bundle uninstall(Bundle bundle) {
    try {
      bundle.uninstall();
    } catch (BundleException | IllegalStateException e) {
      LOG.warn("{} did not leave cleanly.", bundle.getSymbolicName(), e);
    }
    return bundle;
  }

  private static void start(BundleJar jar, Bundle bundle, Map<BundleJar, String> failures) {
    try {
      if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
        bundle.start();
      }
    } catch (BundleException | IllegalStateException e) {
      String verb = bundle.getState() == Bundle.INSTALLED ? "resolve" : "start";
      failures.put(jar, jar + " does not " + verb + ": " + describe(e));
    }
  }

  private static String describe(Exception failure) {
    String message = String.valueOf(failure.getMessage()).split(" Unresolved requirements", -1)[0];
    return failure.getCause() == null ? message : message + " " + failure.getCause();
  }

  private FrameworkWiring wiring() {
    return system.getBundle().adapt(FrameworkWiring.class);
  }
}
