package pilotlight.driver.core.panel;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import pilotlight.api.TimeSource;
import pilotlight.api.display.Display;
import pilotlight.foundation.time.Deadline;

/**
 * How long a picture may stay lit after it was last vouched for. That goes by the clock, except
 * just after a start or a swap: on a slow machine, new code needs longer than that for its first
 * steps. Thread-safe, and never blocks for long.
 */
final class Lifeline {
  private static final long NANOS = Display.LIFELINE.toNanos();

  /** How long after a bundle has come or gone its code may still be loading. */
  private static final Duration SETTLING = Duration.ofMinutes(2);

  private final TimeSource time;
  private volatile long endsAt;
  private volatile long bundlesChangedAt;
  private @Nullable Deadline extension;
  private long extendsFrom;

  /** Makes one that has ended. */
  Lifeline(TimeSource time) {
    this.time = time;
    endsAt = time.nanos();
    bundlesChangedAt = endsAt;
  }

  /** Starts anew, and tells whether it had ended or nearly so. */
  boolean renew() {
    long now = time.nanos();
    // With a margin, because the glass may be going off at this moment.
    boolean late = endsAt - now < NANOS / 5;
    endsAt = now + NANOS;
    return late;
  }

  /** Returns its end by the clock. */
  long endsAt() {
    return endsAt;
  }

  /** Goes on with a predecessor's. */
  void inherit(long end) {
    endsAt = end;
  }

  void bundlesChanged() {
    bundlesChangedAt = time.nanos();
  }

  /** Returns the nanoseconds until a glass must be dark, or this be asked again. */
  synchronized long left(boolean lit) {
    long end = endsAt;
    long now = time.nanos();
    if (end - now > 0 || !lit || end - bundlesChangedAt > SETTLING.toNanos()) {
      return end - now;
    }
    if (extension == null || extendsFrom != end) {
      extension = Deadline.forSwap(Display.LIFELINE, end - NANOS, time);
      extendsFrom = end;
    }
    return extension.left().toNanos();
  }
}
