package pilotlight.touch.ft5426;

import java.util.function.Consumer;
import pilotlight.api.touch.Gesture;
import pilotlight.api.touch.Touch;
import pilotlight.api.touch.Touch.Phase;
import pilotlight.api.touch.TouchListener;
import pilotlight.foundation.touch.RawTouch;
import pilotlight.touch.ft5426.finger.Projection;

/** Passes on the presses of a lone finger, for a calibration. A second finger cancels the first. */
final class RawTouches implements TouchListener {
  private final Projection inForce;
  private final Consumer<RawTouch> out;
  private int fingers;
  private boolean alone;

  RawTouches(Projection inForce, Consumer<RawTouch> out) {
    this.inForce = inForce;
    this.out = out;
  }

  @Override
  public void touched(Touch touch) {
    if (touch.phase() == Phase.DOWN) {
      alone = ++fingers == 1;
    } else if (touch.phase() == Phase.MOVE) {
      return;
    } else {
      fingers--;
    }
    out.accept(
        new RawTouch(
            alone ? touch.phase() : Phase.CANCEL, touch.raw(), inForce.isStray(touch.raw())));
  }

  @Override
  public void gestured(Gesture gesture) {}
}
