package pilotlight.api.graphics;

/** How far the picture is turned on the glass, clockwise. */
public enum Rotation {
  R0,
  R90,
  R180,
  R270;

  public int degrees() {
    return ordinal() * 90;
  }

  /** Returns the size of the picture on a glass of this size. */
  public Size pictureSize(Size glass) {
    return this == R0 || this == R180 ? glass : new Size(glass.height(), glass.width());
  }

  /** Returns where a point of the picture lies on the glass. */
  public Point toGlass(Point point, Size glass) {
    int lastX = glass.width() - 1;
    int lastY = glass.height() - 1;
    return switch (this) {
      case R0 -> point;
      case R90 -> new Point(lastX - point.y(), point.x());
      case R180 -> new Point(lastX - point.x(), lastY - point.y());
      case R270 -> new Point(point.y(), lastY - point.x());
    };
  }

  /** Returns the point of the picture that lies at this point of the glass. */
  public Point toPicture(Point point, Size glass) {
    return values()[(4 - ordinal()) % 4].toGlass(point, pictureSize(glass));
  }
}
