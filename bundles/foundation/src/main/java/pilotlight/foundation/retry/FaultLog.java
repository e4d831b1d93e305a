package pilotlight.foundation.retry;

import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import pilotlight.api.TimeSource;

/**
 * The present fault of one part, logged without flooding: each cause once an hour, and at most ten
 * causes in that hour, however the fault comes and goes. Thread-safe.
 */
public final class FaultLog {
  private static final Duration PERIOD = Duration.ofHours(1);
  private static final int CAUSES_PER_PERIOD = 10;

  private final Logger log;
  private final TimeSource time;
  private final Set<String> logged = new HashSet<>();
  private long periodStart;
  private int unlogged;
  private boolean awaitsAllClear;
  private volatile @Nullable String fault;

  public FaultLog(Logger log, TimeSource time) {
    this.log = log;
    this.time = time;
    this.periodStart = time.nanos();
  }

  /** Notes a failure. The message names the part, the cause and the cure. */
  public synchronized void failed(String message) {
    fault = message;
    if (time.nanos() - periodStart >= PERIOD.toNanos()) {
      periodStart = time.nanos();
      logged.clear();
    }
    if (logged.size() < CAUSES_PER_PERIOD && logged.add(message)) {
      log.error(
          "{}{}", message, unlogged == 0 ? "" : " (" + unlogged + " repeats were not logged)");
      unlogged = 0;
      awaitsAllClear = true;
    } else {
      unlogged++;
    }
  }

  /** Notes that the part works, and logs the message if the log's last word was a failure. */
  public synchronized void recovered(String message) {
    fault = null;
    if (awaitsAllClear) {
      awaitsAllClear = false;
      log.info("{}", message);
    }
  }

  /** Returns the last failure, unless the part has recovered since. Never blocks. */
  public Optional<String> fault() {
    return Optional.ofNullable(fault);
  }
}
