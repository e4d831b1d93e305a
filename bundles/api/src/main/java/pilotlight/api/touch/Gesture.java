package pilotlight.api.touch;

import java.util.Locale;
import pilotlight.api.graphics.Point;

/** A recognised movement, and where in the picture it began. */
public record Gesture(Kind kind, Point point) {
  /** The gestures. */
  public enum Kind {
    TAP,
    DOUBLE_TAP,
    LONG_PRESS,
    SWIPE_LEFT,
    SWIPE_RIGHT,
    SWIPE_UP,
    SWIPE_DOWN,
    ZOOM_IN,
    ZOOM_OUT;

    /** Returns the name that events use, such as {@code double-tap}. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
