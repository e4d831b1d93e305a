package pilotlight.touch.ft5426.finger;

import pilotlight.api.display.Geometry;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Size;
import pilotlight.touch.ft5426.finger.Axes.Range;

/** Takes the chip's coordinates to the glass, and on to the picture that is turned on it. */
public record Projection(Axes axes, Geometry geometry) {
  /** Returns the range of the chip's X. */
  public Range rangeX() {
    return axes.rangeX().orElse(new Range(0, sensorPixels().width() - 1));
  }

  /** Returns the range of the chip's Y. */
  public Range rangeY() {
    return axes.rangeY().orElse(new Range(0, sensorPixels().height() - 1));
  }

  /** Tells whether a point lies on the glass. */
  public boolean covers(Point raw) {
    return rangeX().contains(raw.x()) && rangeY().contains(raw.y());
  }

  /** Tells whether a point is so far off the glass that the ranges must be wrong. */
  public boolean isStray(Point raw) {
    return rangeX().isFarFrom(raw.x()) || rangeY().isFarFrom(raw.y());
  }

  /** Returns the pixel of the picture under a point that is {@linkplain #covers covered}. */
  public Point toPicture(Point raw) {
    Size pixels = sensorPixels();
    return turn(
        rangeX().toPixel(raw.x(), pixels.width()), rangeY().toPixel(raw.y(), pixels.height()));
  }

  /** Returns the step in the picture that a step along the chip's axes stands for. */
  public Point toPictureDirection(Point step) {
    Point from = turn(1, 1);
    Point to = turn(1 + step.x(), 1 + step.y());
    return new Point(to.x() - from.x(), to.y() - from.y());
  }

  private Point turn(int alongX, int alongY) {
    Size glass = geometry.glass().size();
    int x = axes.swapped() ? alongY : alongX;
    int y = axes.swapped() ? alongX : alongY;
    Point onGlass =
        new Point(
            axes.invertX() ? glass.width() - 1 - x : x,
            axes.invertY() ? glass.height() - 1 - y : y);
    return geometry.rotation().toPicture(onGlass, glass);
  }

  /** Returns how many pixels lie along the chip's X and Y. */
  private Size sensorPixels() {
    Size glass = geometry.glass().size();
    return axes.swapped()
        ? new Size(/* width= */ glass.height(), /* height= */ glass.width())
        : glass;
  }
}
