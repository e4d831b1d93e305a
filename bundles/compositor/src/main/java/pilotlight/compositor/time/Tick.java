package pilotlight.compositor.time;

import java.time.Duration;
import java.time.Instant;
import pilotlight.api.TimeSource;
import pilotlight.foundation.time.Deadline;

/**
 * One step's reading of the clocks. Asking whether something is due also books the next step for
 * when it will be, so a loop sleeps exactly as long as all of its parts allow.
 */
public final class Tick {
  private final TimeSource time;
  private final long nanos;
  private final Instant wall;
  private long untilNext;

  /** Reads the clocks. The next step comes after {@code longest} at the latest. */
  public Tick(TimeSource time, Duration longest) {
    this(time, time.nanos(), time.now(), longest);
  }

  private Tick(TimeSource time, long nanos, Instant wall, Duration longest) {
    this.time = time;
    this.nanos = nanos;
    this.wall = wall;
    this.untilNext = longest.toNanos();
  }

  /** Returns the same moment with bookings of its own, for work that not every step does. */
  public Tick fork(Duration longest) {
    return new Tick(time, nanos, wall, longest);
  }

  /** Returns the monotonic time. */
  public long nanos() {
    return nanos;
  }

  /** Tells whether the clocks keep step with what happens outside, such as file events. */
  public boolean isRealTime() {
    return time == TimeSource.SYSTEM;
  }

  public Instant wall() {
    return wall;
  }

  /** Tells whether {@code span} has passed since a monotonic time, and else books a step. */
  public boolean hasPassed(Duration span, long since) {
    long left = span.toNanos() - (nanos - since);
    if (left > 0) {
      untilNext = Math.min(untilNext, left);
    }
    return left <= 0;
  }

  /** Tells whether a deadline has passed, and else books a step. */
  public boolean hasPassed(Deadline deadline) {
    Duration left = deadline.left();
    if (!left.isZero()) {
      againIn(left);
    }
    return left.isZero();
  }

  /** Starts the wait for a successor at this step. */
  Deadline awaitSwap(Duration grace) {
    return Deadline.forSwap(grace, nanos, time);
  }

  /** Returns the number of a steady beat that all panels share, and books a step for the next. */
  public long beat(Duration period) {
    long length = period.toNanos();
    untilNext = Math.min(untilNext, length - Math.floorMod(nanos, length));
    return Math.floorDiv(nanos, length);
  }

  /** Books a step. */
  public void againIn(Duration wait) {
    untilNext = Math.min(untilNext, Math.max(0, wait.toNanos()));
  }

  /** Returns the time from this step to the earliest one that was booked. */
  public Duration untilNext() {
    return Duration.ofNanos(untilNext);
  }
}
