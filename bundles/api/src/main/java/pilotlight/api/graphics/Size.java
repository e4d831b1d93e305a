package pilotlight.api.graphics;

import org.jspecify.annotations.Nullable;

/** A width and a height, in pixels. */
public record Size(int width, int height) {
  public int area() {
    return width * height;
  }

  // Written out for the same reason as in Box.
  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Size size && width == size.width && height == size.height;
  }

  @Override
  public final int hashCode() {
    return width * 31 + height;
  }

  @Override
  public String toString() {
    return width + "x" + height;
  }
}
