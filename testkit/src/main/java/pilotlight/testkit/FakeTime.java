package pilotlight.testkit;

import java.time.Duration;
import java.time.Instant;
import pilotlight.api.TimeSource;

/** Clocks that move only when told to. */
public final class FakeTime implements TimeSource {
  private Instant now = Instant.parse("2026-03-02T12:00:00Z");

  /** Negative, because real monotonic time may be, and zero must not pass for "long ago". */
  private long nanos = -Duration.ofDays(1).toNanos();

  @Override
  public synchronized Instant now() {
    return now;
  }

  @Override
  public synchronized long nanos() {
    return nanos;
  }

  /** Lets time pass on both clocks. */
  public synchronized void advance(Duration duration) {
    now = now.plus(duration);
    nanos += duration.toNanos();
  }

  /** Sets the wall clock alone, as NTP does. */
  public synchronized void jumpTo(Instant instant) {
    now = instant;
  }
}
