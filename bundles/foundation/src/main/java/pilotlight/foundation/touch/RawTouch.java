package pilotlight.foundation.touch;

import pilotlight.api.graphics.Point;
import pilotlight.api.touch.Touch;

/**
 * A lone finger that comes down, lifts or is cancelled, in the chip's own coordinates.
 *
 * @param stray whether that is so far outside the set range that the range must be wrong
 */
public record RawTouch(Touch.Phase phase, Point raw, boolean stray) {}
