package pilotlight.monitor.systemd;

import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import pilotlight.api.Registration;
import pilotlight.api.health.NodeHealth;
import pilotlight.foundation.node.LauncherLink;
import pilotlight.foundation.retry.Routine;

/** Runs the watchdog's feeder if systemd started this process and listens. */
@Component
public final class WatchdogComponent {
  private final Registration feeding;

  /** Starts feeding. */
  @Activate
  public WatchdogComponent(
      BundleContext context,
      @Reference(policyOption = ReferencePolicyOption.GREEDY) NodeHealth health) {
    String socket = System.getenv("NOTIFY_SOCKET");
    feeding =
        socket == null
            ? () -> {}
            : feed(
                new Watchdog(
                    new NotifySocket(socket),
                    LauncherLink.of(context).installing(),
                    health::checks));
  }

  @Deactivate
  void stop() {
    feeding.close();
  }

  private static Registration feed(Watchdog watchdog) {
    Routine feeder = new Routine("watchdog", watchdog::step);
    feeder.start();
    return () -> {
      feeder.close();
      watchdog.leave();
    };
  }
}
