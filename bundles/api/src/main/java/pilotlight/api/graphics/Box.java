package pilotlight.api.graphics;

/** A rectangle of pixels. */
public record Box(int x, int y, int width, int height) {
  /** Returns the box of this size at the origin. */
  public static Box of(Size size) {
    return new Box(0, 0, size.width(), size.height());
  }

  /** Returns the first column past the box. */
  public int right() {
    return x + width;
  }

  /** Returns the first row past the box. */
  public int bottom() {
    return y + height;
  }

  public Size size() {
    return new Size(width, height);
  }

  public boolean contains(Point point) {
    return point.x() >= x && point.x() < right() && point.y() >= y && point.y() < bottom();
  }
}
