package pilotlight.screen.paint;

/** Outlines, discs and lines, each the size of a painter's box. */
public final class Shapes {
  /** A radius that makes a disc of a square, and a pill of any other box. */
  public static final int ROUND = 1000;

  private Shapes() {}

  /** Fills the box, with rounded corners. */
  public static void fill(Painter painter, int radius) {
    outline(painter, radius, ROUND);
  }

  /** Draws the edge of the box, with rounded corners. */
  public static void outline(Painter painter, int radius, int thickness) {
    int width = painter.width();
    int height = painter.height();
    double curve = Math.min(radius, Math.min(width, height) / 2.0);
    int corner = (int) Math.ceil(curve);
    int edge = Math.min(thickness, Math.max(width, height));
    painter.fill(corner, 0, width - 2 * corner, edge);
    painter.fill(corner, height - edge, width - 2 * corner, edge);
    painter.fill(0, corner, edge, height - 2 * corner);
    painter.fill(width - edge, corner, edge, height - 2 * corner);
    for (int y = 0; y < corner; y++) {
      for (int x = 0; x < corner; x++) {
        double depth = curve - length(curve - x - 0.5, curve - y - 0.5);
        mirror(painter, x, y, coverage(depth) - coverage(depth - thickness));
      }
    }
  }

  /** Draws a line with both its ends. */
  public static void line(Painter painter, int fromX, int fromY, int toX, int toY) {
    int steps = Math.max(1, Math.max(Math.abs(toX - fromX), Math.abs(toY - fromY)));
    for (int i = 0; i <= steps; i++) {
      painter.dot(
          fromX + Math.round((toX - fromX) * (float) i / steps),
          fromY + Math.round((toY - fromY) * (float) i / steps));
    }
  }

  /** Returns a painter for the largest square in the middle of the box. */
  public static Painter square(Painter painter) {
    int side = Math.min(painter.width(), painter.height());
    return painter.in((painter.width() - side) / 2, (painter.height() - side) / 2, side, side);
  }

  /** Returns how much of a pixel, in 255, is inside an edge when its centre is so deep inside. */
  public static int coverage(double depth) {
    return (int) Math.round(255 * Math.max(0, Math.min(1, depth + 0.5)));
  }

  /** Returns the length of a vector, far faster than {@link Math#hypot}. */
  public static double length(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  private static void mirror(Painter painter, int x, int y, int coverage) {
    int otherX = painter.width() - 1 - x;
    int otherY = painter.height() - 1 - y;
    painter.dot(x, y, coverage);
    painter.dot(otherX, y, otherX == x ? 0 : coverage);
    painter.dot(x, otherY, otherY == y ? 0 : coverage);
    painter.dot(otherX, otherY, otherX == x || otherY == y ? 0 : coverage);
  }
}
