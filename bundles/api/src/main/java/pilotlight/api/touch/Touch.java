package pilotlight.api.touch;

import pilotlight.api.graphics.Point;

/**
 * A change of one finger.
 *
 * @param finger the same from down to up
 * @param point in the picture; for {@code UP} and {@code CANCEL}, the last place it was seen
 * @param raw as the chip reported it, for finding the range and axis settings
 */
public record Touch(int finger, Phase phase, Point point, Point raw) {
  /** How far, in pixels, a finger may wander and still be a press rather than a drag. */
  public static final int SLOP = 8;

  /** Where a finger is in its life. */
  public enum Phase {
    DOWN,
    MOVE,
    UP,
    /** The sensor lost track of the finger. Nothing may be pressed by it. */
    CANCEL
  }
}
