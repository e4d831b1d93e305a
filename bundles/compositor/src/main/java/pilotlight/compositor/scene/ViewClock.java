package pilotlight.compositor.scene;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import pilotlight.api.TimeSource;

/**
 * The clock that views see. While they take a touch, it tells when the touch happened: a tap whose
 * end had to wait for a busy loop must not pass for a hold.
 */
final class ViewClock implements TimeSource {
  private final TimeSource real;
  private @Nullable Long stoppedAt;

  ViewClock(TimeSource real) {
    this.real = real;
  }

  /** Runs something as if at an earlier monotonic time. */
  void backdated(long nanos, Runnable work) {
    stoppedAt = nanos;
    try {
      work.run();
    } finally {
      stoppedAt = null;
    }
  }

  @Override
  public Instant now() {
    return real.now();
  }

  @Override
  public long nanos() {
    return stoppedAt == null ? real.nanos() : stoppedAt;
  }
}
