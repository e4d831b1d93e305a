package pilotlight.monitor.systemd;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;
import pilotlight.api.TimeSource;
import pilotlight.api.health.Check;
import pilotlight.foundation.retry.FaultLog;

/**
 * Feeds the watchdog while no loop is stalled. A missing broker or device does not stop it: a
 * restart would not bring them back.
 */
final class Watchdog {
  private static final Duration PERIOD = Duration.ofSeconds(3);

  /** Who hears the notifications. */
  interface Supervisor {
    void tell(String message) throws IOException;
  }

  private final Supervisor supervisor;
  private final Supplier<List<Check>> checks;
  private final FaultLog faults =
      new FaultLog(LoggerFactory.getLogger(Watchdog.class), TimeSource.SYSTEM);

  Watchdog(Supervisor supervisor, Supplier<List<Check>> checks) {
    this.supervisor = supervisor;
    this.checks = checks;
  }

  /** Feeds once if all is moving, and returns the time until the next turn. */
  Duration step() {
    List<Check> failing = checks.get().stream().filter(check -> !check.isOk()).toList();
    Optional<Check> stalled =
        failing.stream().filter(c -> c.status() == Check.Status.STALLED).findFirst();
    if (stalled.isPresent()) {
      faults.failed(stalled.get().part() + " has stalled, so the watchdog is not fed.");
      return PERIOD;
    }
    List<String> parts = failing.stream().map(check -> check.part().replace('\n', ' ')).toList();
    String status = parts.isEmpty() ? "All is well" : "Faults: " + String.join(", ", parts);
    try {
      supervisor.tell("READY=1\nWATCHDOG=1\nSTATUS=" + status);
      faults.recovered("The watchdog is fed again.");
    } catch (IOException e) {
      faults.failed("Cannot reach systemd through NOTIFY_SOCKET: " + e.getMessage());
    }
    return PERIOD;
  }
}
