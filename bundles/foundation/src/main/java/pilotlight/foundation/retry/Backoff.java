package pilotlight.foundation.retry;

import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;

/** Waits that double up to a limit, with jitter so that a fleet does not retry in step. */
public final class Backoff {
  private final Duration first;
  private final Duration longest;
  private Duration ceiling;

  /** Makes a back-off for one thread. */
  public Backoff(Duration first, Duration longest) {
    this.first = first;
    this.longest = longest;
    this.ceiling = first;
  }

  /** Returns the next wait: between half and all of the present ceiling. */
  public Duration next() {
    long nanos = ceiling.toNanos();
    ceiling = Duration.ofNanos(Math.min(2 * nanos, longest.toNanos()));
    return Duration.ofNanos(ThreadLocalRandom.current().nextLong(nanos / 2, nanos + 1));
  }

  /** Starts again from the first wait. */
  public void reset() {
    ceiling = first;
  }
}
