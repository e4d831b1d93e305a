package pilotlight.touch.ft5426;

import java.io.IOException;
import java.util.Dictionary;
import java.util.Map;
import java.util.TreeMap;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import pilotlight.api.RefusedException;
import pilotlight.foundation.text.Causes;

/** Stores a calibration in the panel's configuration, which takes it to the settings file. */
record ConfigAdminAxes(BundleContext context, String panel) implements AxesStore {
  @Override
  public void store(Map<String, String> settings) throws RefusedException {
    ServiceReference<ConfigurationAdmin> reference =
        context.getServiceReference(ConfigurationAdmin.class);
    ConfigurationAdmin admin = reference == null ? null : context.getService(reference);
    if (admin == null) {
      throw new RefusedException("Config Admin is not running, so nothing can be stored.");
    }
    try {
      Configuration configuration = admin.getFactoryConfiguration(Ft5426Settings.PID, panel, "?");
      Dictionary<String, Object> properties = configuration.getProperties();
      if (properties == null) {
        throw new RefusedException("the touch controller's settings have been removed.");
      }
      Map<String, Object> changed = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      changed.putAll(FrameworkUtil.asMap(properties));
      changed.putAll(settings);
      configuration.update(FrameworkUtil.asDictionary(changed));
    } catch (IOException | IllegalStateException e) {
      throw new RefusedException("cannot store the settings: " + Causes.of(e) + ".");
    } finally {
      context.ungetService(reference);
    }
  }
}
