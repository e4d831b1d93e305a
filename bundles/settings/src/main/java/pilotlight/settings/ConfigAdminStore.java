package pilotlight.settings;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import pilotlight.foundation.settings.SettingsName;

/** Keeps settings in Config Admin. Configurations that others made there are left alone. */
record ConfigAdminStore(ConfigurationAdmin admin) implements SettingsStore {
  /** Marks ours, so that a successor of this bundle knows them. The dot keeps it off services. */
  private static final String FROM_FILE = ".pilotlight.file";

  /** Any bundle may take the configuration: a swapped one has another location. */
  private static final String ANY_LOCATION = "?";

  @Override
  public void put(SettingsName name, Map<String, String> settings) throws IOException {
    Configuration configuration =
        name.panel().isEmpty()
            ? admin.getConfiguration(name.type(), ANY_LOCATION)
            : admin.getFactoryConfiguration(name.type(), name.panel(), ANY_LOCATION);
    Map<String, Object> properties = new HashMap<>(settings);
    properties.remove(Constants.SERVICE_PID);
    properties.put(FROM_FILE, name.fileName());
    configuration.updateIfDifferent(FrameworkUtil.asDictionary(properties));
  }

  @Override
  public void retain(Set<SettingsName> names) throws IOException {
    try {
      Configuration[] ours = admin.listConfigurations("(" + FROM_FILE + "=*)");
      for (Configuration configuration : ours == null ? new Configuration[0] : ours) {
        if (!names.contains(SettingsName.ofPid(configuration.getPid()))) {
          configuration.delete();
        }
      }
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
