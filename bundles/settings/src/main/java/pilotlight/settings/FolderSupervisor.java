package pilotlight.settings;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.SynchronousConfigurationListener;
import pilotlight.api.TimeSource;
import pilotlight.api.health.Check;
import pilotlight.api.settings.SettingsType;
import pilotlight.foundation.node.LauncherLink;
import pilotlight.foundation.retry.Routine;
import pilotlight.foundation.store.Folders;
import pilotlight.foundation.watch.FileWatch;

/** Runs the {@link SettingsLoop} on the config folder, woken by files and by Config Admin. */
final class FolderSupervisor implements Supervisor {
  private final BundleContext context;
  private final SettingsLoop loop;
  private final Routine routine;
  private final BooleanSupplier installing;
  private @Nullable ServiceRegistration<?> listener;

  FolderSupervisor(BundleContext context, SettingsStore store) {
    this.context = context;
    installing = LauncherLink.of(context).installing();
    Folders folders = Folders.of(context);
    TimeSource time = TimeSource.SYSTEM;
    SettingsFolder folder = new SettingsFolder(folders.config());
    LastGoodSettings lastGood = new LastGoodSettings(folders.state().resolve("settings"), time);
    FileWatch watch = folder.watch(time.nanos());
    loop = new SettingsLoop(new Reconciler(folder, store, lastGood, time), watch, time);
    routine = new Routine("settings", this::step);
    watch.wakeOnEvents(routine::wake);
  }

  @Override
  public void add(SettingsType type, Map<String, ?> properties) {
    loop.add(type, properties);
    routine.wake();
  }

  @Override
  public void remove(SettingsType type) {
    loop.remove(type);
    routine.wake();
  }

  @Override
  public void start() {
    SynchronousConfigurationListener changes =
        event -> {
          try {
            loop.configurationChanged();
          } finally {
            routine.wake();
          }
        };
    listener = context.registerService(SynchronousConfigurationListener.class, changes, null);
    routine.start();
  }

  @Override
  public void close() {
    if (listener != null) {
      listener.unregister();
    }
    routine.close();
    loop.close();
  }

  @Override
  public List<Check> checks() {
    return loop.checks();
  }

  private Duration step() {
    if (installing.getAsBoolean()) {
      loop.expectTypes();
    }
    return loop.step();
  }
}
