package pilotlight.fonts;

import java.awt.Font;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.osgi.annotation.bundle.Header;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Gives the shelf the system bundle's map. No other class here needs OSGi on the class path. */
@Header(name = Constants.BUNDLE_ACTIVATOR, value = "${@class}")
public final class Activator implements BundleActivator {
  private static final String MARK = "pilotlight.fonts";

  @Override
  @SuppressWarnings("unchecked") // Only this class registers the marked map.
  public void start(BundleContext context) throws InvalidSyntaxException {
    BundleContext system = context.getBundle(Constants.SYSTEM_BUNDLE_ID).getBundleContext();
    String type = ConcurrentMap.class.getName();
    ServiceReference<?>[] found = system.getServiceReferences(type, "(" + MARK + "=*)");
    ServiceReference<?> shared =
        found != null
            ? found[0]
            : system
                .registerService(
                    type, new ConcurrentHashMap<>(), FrameworkUtil.asDictionary(Map.of(MARK, true)))
                .getReference();
    FontShelf.share((ConcurrentMap<String, SoftReference<Font>>) system.getService(shared));
  }

  @Override
  public void stop(BundleContext context) {}
}
