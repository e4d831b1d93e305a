package pilotlight.testkit;

import java.time.Duration;
import java.time.Instant;
import java.util.function.DoubleSupplier;
import pilotlight.api.TimeSource;

/** Clocks that move only when told to. */
public final class FakeTime implements TimeSource, DoubleSupplier {
  private Instant now = Instant.parse("2026-03-02T12:00:00Z");

  /** Negative, because real monotonic time may be, and zero must not pass for "long ago". */
  private long nanos = -Duration.ofDays(1).toNanos();

  private double pace = 1;

  @Override
  public synchronized Instant now() {
    return now;
  }

  @Override
  public synchronized long nanos() {
    return nanos;
  }

  /** Returns how much of this time counts against a deadline. */
  @Override
  public synchronized double getAsDouble() {
    return pace;
  }

  /**
   * From now on deadlines see a process that gets 40% of a processor, and last ten times as long.
   */
  public synchronized void starve() {
    pace = 0.1;
  }

  /** From now on deadlines see an idle process, as they do at first. */
  public synchronized void idle() {
    pace = 1;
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
