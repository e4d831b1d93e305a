package pilotlight.api.graphics;

import java.util.Arrays;

/** A mutable picture: {@code 0xRRGGBB} pixels, row by row. The top byte has no meaning. */
public final class Frame {
  private final Size size;
  private final int[] pixels;

  /** Makes a black frame. */
  public Frame(Size size) {
    this(size, new int[size.area()]);
  }

  /** Wraps pixels without copying them, such as those of a {@code TYPE_INT_RGB} image. */
  public Frame(Size size, int[] pixels) {
    if (pixels.length != size.area()) {
      throw new IllegalArgumentException(pixels.length + " pixels do not make a frame of " + size);
    }
    this.size = size;
    this.pixels = pixels;
  }

  public Size size() {
    return size;
  }

  /** Returns the pixels themselves, not a copy. */
  public int[] pixels() {
    return pixels;
  }

  public int get(int x, int y) {
    return pixels[y * size.width() + x] & 0xFFFFFF;
  }

  public void set(int x, int y, int rgb) {
    pixels[y * size.width() + x] = rgb;
  }

  public Frame copy() {
    return new Frame(size, Arrays.copyOf(pixels, pixels.length));
  }
}
