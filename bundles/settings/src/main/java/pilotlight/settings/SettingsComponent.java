package pilotlight.settings;

import java.util.List;
import org.osgi.framework.BundleContext;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import pilotlight.api.TimeSource;
import pilotlight.api.health.Check;
import pilotlight.api.health.Probe;
import pilotlight.api.settings.SettingsType;
import pilotlight.foundation.retry.Routine;
import pilotlight.foundation.store.Folders;

/** Follows the config folder. When it stops, the settings stay in Config Admin. */
@Component(immediate = true)
public final class SettingsComponent implements Probe {
  private final FolderWatch watch;
  private final Routine routine;

  /** Prepares the watch; it starts once the types that exist are bound. */
  @Activate
  public SettingsComponent(BundleContext context, @Reference ConfigurationAdmin admin) {
    SettingsFolder folder = new SettingsFolder(Folders.of(context).config());
    watch = new FolderWatch(folder, new ConfigAdminStore(admin), TimeSource.SYSTEM);
    routine = new Routine("settings", watch::step);
  }

  @Activate
  void start() {
    routine.start();
  }

  @Deactivate
  void stop() {
    routine.close();
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addType(SettingsType type) {
    watch.add(type);
    routine.wake();
  }

  void removeType(SettingsType type) {
    watch.remove(type);
  }

  @Override
  public List<Check> checks() {
    return watch.checks();
  }
}
