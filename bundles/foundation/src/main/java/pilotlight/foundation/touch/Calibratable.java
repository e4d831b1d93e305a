package pilotlight.foundation.touch;

import java.util.List;
import java.util.function.Consumer;
import pilotlight.api.RefusedException;
import pilotlight.api.Registration;
import pilotlight.api.graphics.Point;

/**
 * A {@link pilotlight.api.touch.Touchscreen} that can work out its own range and axes. Each kind of
 * listener is one at a time, is called on the sensor's thread, and must not block.
 */
public interface Calibratable {
  /** A point of the picture that a finger was aimed at, and what the chip made of it. */
  record Sample(Point target, Point raw) {}

  /** Tells of each press that was dropped as {@linkplain RawTouch#stray stray}. */
  Registration onStray(Runnable listener);

  /**
   * Gives all touches to this listener instead of the touchscreen's, whatever the range. A finger
   * that is down when this begins or ends is ignored.
   */
  Registration measure(Consumer<RawTouch> listener);

  /**
   * Stores the settings that take every sample to its target, and returns them for people to read.
   *
   * @throws RefusedException if no settings do that, or they cannot be stored
   */
  String calibrate(List<Sample> samples) throws RefusedException;
}
