package pilotlight.compositor.calibration;

import pilotlight.compositor.time.Tick;
import pilotlight.foundation.touch.RawTouch;

/** A part of a calibration, during which it has every touch. Each ends by itself in time. */
interface Stage {
  /** Takes a touch that the operator made with this stage on the glass. */
  void touched(RawTouch touch, long at);

  /** Tells whether the stage goes on. */
  boolean step(Tick tick);

  /** Takes the stage off the glass. */
  void close();
}
