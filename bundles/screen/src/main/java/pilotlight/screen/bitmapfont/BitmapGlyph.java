package pilotlight.screen.bitmapfont;

import pilotlight.api.graphics.Box;

/**
 * One character of a bitmap font.
 *
 * @param box where the rows lie, from the pen on the baseline
 * @param rows each padded to whole bytes, with the leftmost pixel in the highest bit
 */
public record BitmapGlyph(int advance, Box box, byte[] rows) {
  /** Returns the bytes in a row of so many pixels. */
  static int stride(int width) {
    return (width + 7) / 8;
  }

  /** Tells whether a pixel of the box, counted from the pen, is lit. */
  public boolean isLit(int x, int y) {
    int column = x - box.x();
    return (rows[(y - box.y()) * stride(box.width()) + column / 8] & (0x80 >> (column % 8))) != 0;
  }

  /** Returns the smallest box around what is lit. Fixed fonts give each character a whole cell. */
  public Box ink() {
    int left = box.right();
    int top = box.bottom();
    int right = box.x();
    int bottom = box.y();
    for (int y = box.y(); y < box.bottom(); y++) {
      for (int x = box.x(); x < box.right(); x++) {
        if (isLit(x, y)) {
          left = Math.min(left, x);
          top = Math.min(top, y);
          right = Math.max(right, x + 1);
          bottom = y + 1;
        }
      }
    }
    return left < right ? new Box(left, top, right - left, bottom - top) : new Box(0, 0, 0, 0);
  }
}
