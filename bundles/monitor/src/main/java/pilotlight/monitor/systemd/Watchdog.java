package pilotlight.monitor.systemd;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;
import pilotlight.api.TimeSource;
import pilotlight.api.health.Check;
import pilotlight.foundation.retry.FaultLog;

/**
 * Feeds the watchdog while no loop is stalled. A missing broker or device does not stop it: a
 * restart would not bring them back. Each step of a start, a swap or a stop has the launcher's
 * deadline, which allows for a slow machine, so systemd is asked to wait for those.
 */
final class Watchdog {
  private static final Duration PERIOD = Duration.ofSeconds(3);
  private static final Duration PERIOD_AT_START = Duration.ofMillis(250);

  /** Holds for the start, the stop and the watchdog alike; for the last, until it is fed. */
  private static final String WAIT = "EXTEND_TIMEOUT_USEC=" + TimeUnit.MINUTES.toMicros(10);

  /** Who hears the notifications. */
  interface Supervisor {
    void tell(String message) throws IOException;
  }

  private final Supervisor supervisor;
  private final BooleanSupplier installing;
  private final Supplier<List<Check>> checks;
  private final FaultLog faults =
      new FaultLog(LoggerFactory.getLogger(Watchdog.class), TimeSource.SYSTEM);
  private boolean ready;

  /** Takes whether the launcher is starting or stopping bundles, and the node's checks. */
  Watchdog(Supervisor supervisor, BooleanSupplier installing, Supplier<List<Check>> checks) {
    this.supervisor = supervisor;
    this.installing = installing;
    this.checks = checks;
  }

  /** Feeds once if all is moving, and returns the time until the next turn. */
  Duration step() {
    if (!ready && installing.getAsBoolean()) {
      tell(WAIT + "\nSTATUS=Starting bundles");
      return PERIOD_AT_START;
    }
    ready = true;
    List<Check> failing = checks.get().stream().filter(check -> !check.isOk()).toList();
    Optional<Check> stalled =
        failing.stream().filter(c -> c.status() == Check.Status.STALLED).findFirst();
    if (stalled.isPresent()) {
      faults.failed(stalled.get().part() + " has stalled, so the watchdog is not fed.");
      // Only then does the watchdog run, whose timeout counts as a crash.
      tell("READY=1\nSTATUS=Stalled: " + nameOf(stalled.get()));
      return PERIOD;
    }
    List<String> parts = failing.stream().map(Watchdog::nameOf).toList();
    String status = parts.isEmpty() ? "All is well" : "Faults: " + String.join(", ", parts);
    if (tell("READY=1\nWATCHDOG=1\nSTATUS=" + status)) {
      faults.recovered("The watchdog is fed again.");
    }
    return PERIOD;
  }

  /** Call it after the last step: the node is stopping, or this bundle is being replaced. */
  void leave() {
    tell(WAIT);
  }

  private static String nameOf(Check check) {
    return check.part().replace('\n', ' ');
  }

  private boolean tell(String message) {
    try {
      supervisor.tell(message);
      return true;
    } catch (IOException e) {
      faults.failed("Cannot reach systemd through NOTIFY_SOCKET: " + e.getMessage());
      return false;
    }
  }
}
