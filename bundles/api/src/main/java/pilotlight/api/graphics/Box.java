package pilotlight.api.graphics;

import org.jspecify.annotations.Nullable;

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

  // Written out because each frame compares boxes, and the generated method is slow without C2.
  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Box box
        && x == box.x
        && y == box.y
        && width == box.width
        && height == box.height;
  }

  @Override
  public final int hashCode() {
    return ((x * 31 + y) * 31 + width) * 31 + height;
  }
}
