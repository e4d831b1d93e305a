package pilotlight.compositor.layer;

import java.util.Arrays;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Point;

/** The few strokes that the layers need. */
public final class Paint {
  static final int BLACK = 0;
  static final int WHITE = 0xFFFFFF;

  private Paint() {}

  /** Makes a whole frame black. */
  public static void clear(Frame frame) {
    Arrays.fill(frame.pixels(), BLACK);
  }

  /** Copies a frame into another. What passes the right or bottom edge comes in at the other. */
  public static void copy(Frame from, Frame to, Point at) {
    int width = from.size().width();
    int stride = to.size().width();
    int fitting = Math.min(width, stride - at.x());
    for (int y = 0; y < from.size().height(); y++) {
      int row = (y + at.y()) % to.size().height() * stride;
      System.arraycopy(from.pixels(), y * width, to.pixels(), row + at.x(), fitting);
      System.arraycopy(from.pixels(), y * width + fitting, to.pixels(), row, width - fitting);
    }
  }

  /** Copies a part of a frame that lies wholly on another, with its origin at a point. */
  static void copy(Frame from, Box part, Frame to, Point origin) {
    for (int y = part.y(); y < part.bottom(); y++) {
      int source = y * from.size().width() + part.x();
      int target = (origin.y() + y) * to.size().width() + origin.x() + part.x();
      System.arraycopy(from.pixels(), source, to.pixels(), target, part.width());
    }
  }

  /** Fills as much of a box as lies on the frame. */
  static void fill(Frame frame, Box box, int rgb) {
    int width = frame.size().width();
    int left = Math.max(0, box.x());
    int right = Math.min(width, box.right());
    int bottom = Math.min(frame.size().height(), box.bottom());
    for (int y = Math.max(0, box.y()); left < right && y < bottom; y++) {
      Arrays.fill(frame.pixels(), y * width + left, y * width + right, rgb);
    }
  }

  /** Draws a black box with a border. */
  static void framed(Frame frame, Box box, int rgb) {
    fill(frame, box, rgb);
    fill(frame, inset(box, 1), BLACK);
  }

  /** Draws a white cross with a black rim. */
  static void cross(Frame frame, Point at, int arm) {
    Box across = new Box(at.x() - arm, at.y(), 2 * arm + 1, 1);
    Box down = new Box(at.x(), at.y() - arm, 1, 2 * arm + 1);
    fill(frame, inset(across, -1), BLACK);
    fill(frame, inset(down, -1), BLACK);
    fill(frame, across, WHITE);
    fill(frame, down, WHITE);
  }

  /** Returns a box that is smaller by this much on every side. */
  static Box inset(Box box, int by) {
    return new Box(box.x() + by, box.y() + by, box.width() - 2 * by, box.height() - 2 * by);
  }

  /** Returns as much of a box as lies between two rows. */
  static Box between(Box box, int top, int bottom) {
    int first = Math.max(box.y(), top);
    return new Box(
        box.x(), first, box.width(), Math.max(0, Math.min(box.bottom(), bottom) - first));
  }
}
