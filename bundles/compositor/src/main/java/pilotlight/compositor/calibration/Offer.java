package pilotlight.compositor.calibration;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import pilotlight.api.touch.Touch;
import pilotlight.compositor.layer.NoticeOverlay;
import pilotlight.compositor.time.Tick;
import pilotlight.foundation.touch.RawTouch;

/** A notice that is accepted by a long press anywhere, since no touch can be aimed yet. */
final class Offer implements Stage {
  private static final Duration HOLD = Duration.ofSeconds(2);

  private final NoticeOverlay notice;
  private final Runnable accept;
  private @Nullable Long downAt;

  /** Lasts as long as the notice that is up. */
  Offer(NoticeOverlay notice, Runnable accept) {
    this.notice = notice;
    this.accept = accept;
  }

  @Override
  public void touched(RawTouch touch, long at) {
    downAt = touch.phase() == Touch.Phase.DOWN ? Long.valueOf(at) : null;
    // On a panel whose range is right, the operator must get the touches back at once.
    if (touch.phase() == Touch.Phase.UP && !touch.stray()) {
      notice.dismiss();
    }
  }

  @Override
  public boolean step(Tick tick) {
    boolean isUp = notice.text().isPresent();
    if (isUp && downAt != null && tick.hasPassed(HOLD, downAt)) {
      accept.run();
    }
    return isUp;
  }

  @Override
  public void close() {
    notice.dismiss();
  }
}
