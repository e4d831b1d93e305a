package pilotlight.touch.ft5426.gesture;

import java.util.Optional;
import pilotlight.api.graphics.Point;
import pilotlight.api.touch.Gesture.Kind;
import pilotlight.touch.ft5426.finger.Projection;

/** The chip's own verdicts, by the table in the NHD-2.7-12864WDY3-CTP's datasheet. */
public final class GestureRegister {
  private static final int SWIPE_LEFT = 0x10;
  private static final int SWIPE_DOWN = 0x14;
  private static final int SWIPE_RIGHT = 0x18;
  private static final int SWIPE_UP = 0x1C;
  private static final int ZOOM_IN = 0x48;
  private static final int ZOOM_OUT = 0x49;

  private GestureRegister() {}

  /** Returns what a code means in the picture. The chip speaks of its own axes. */
  public static Optional<Kind> decode(int code, Projection projection) {
    return switch (code) {
      case SWIPE_LEFT -> swipe(-1, 0, projection);
      case SWIPE_RIGHT -> swipe(1, 0, projection);
      case SWIPE_UP -> swipe(0, -1, projection);
      case SWIPE_DOWN -> swipe(0, 1, projection);
      case ZOOM_IN -> Optional.of(Kind.ZOOM_IN);
      case ZOOM_OUT -> Optional.of(Kind.ZOOM_OUT);
      default -> Optional.empty();
    };
  }

  private static Optional<Kind> swipe(int dx, int dy, Projection projection) {
    return Optional.of(Movement.swipeAlong(projection.toPictureDirection(new Point(dx, dy))));
  }
}
