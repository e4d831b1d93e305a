package pilotlight.driver.core.panel;

import java.time.Duration;
import java.util.Dictionary;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.SynchronousBundleListener;
import pilotlight.api.TimeSource;
import pilotlight.api.display.Display;
import pilotlight.api.health.Probe;
import pilotlight.api.panel.Panel;
import pilotlight.api.transport.Transport;
import pilotlight.driver.core.link.Sleeper;
import pilotlight.driver.core.settings.DisplaySettings;
import pilotlight.foundation.retry.Routine;

/**
 * A display with its thread and its place in the registry. It is registered by hand because the
 * panel's name comes from the PID, which Declarative Services cannot turn into a property.
 */
final class DisplayService {
  private final BundleContext context;
  private final SynchronousBundleListener swaps;
  private final Dictionary<String, String> properties;
  private final Routine routine;
  private final PanelDisplay display;
  private final ServiceRegistration<?> registration;

  DisplayService(BundleContext context, DisplaySettings settings, @Nullable Transport transport) {
    this.context = context;
    properties = FrameworkUtil.asDictionary(Map.of(Panel.NAME, settings.panel()));
    routine = new Routine("display-" + settings.panel(), this::tick);
    display = new PanelDisplay(settings, TimeSource.SYSTEM, Sleeper.SYSTEM, routine::wake);
    display.configure(settings, transport);
    swaps = event -> display.bundlesChanged();
    context.addBundleListener(swaps);
    routine.start();
    String[] types = {Display.class.getName(), Probe.class.getName()};
    registration = context.registerService(types, display, properties);
  }

  void configure(DisplaySettings settings, @Nullable Transport transport) {
    display.configure(settings, transport);
  }

  /** Tells the service's users that its geometry may have changed. */
  void announce() {
    registration.setProperties(properties);
  }

  void end(boolean successorMayCome) {
    try {
      context.removeBundleListener(swaps);
      registration.unregister();
    } finally {
      routine.close();
      if (successorMayCome) {
        display.park();
      } else {
        display.close();
      }
    }
  }

  private Duration tick() {
    return display.tick();
  }
}
