package pilotlight.driver.core.chip;

import java.util.Optional;
import pilotlight.api.graphics.ColorDepth;

/**
 * How pixels lie in a controller's RAM, and how much of it one column address spans.
 *
 * <pre>
 * GREY_PAIRS    |aaaabbbb|                    two pixels
 * GREY_QUADS    |aaaabbbb|ccccdddd|           four pixels
 * GREY_DOUBLED  |aaaaaaaa|bbbbbbbb|           two pixels, each wired to two segments
 * RGB_565       |rrrrrggg|gggbbbbb|           one pixel
 * RGB_666       |..rrrrrr|..gggggg|..bbbbbb|  one pixel
 * </pre>
 */
public enum PixelFormat {
  GREY_PAIRS(2, 1, ColorDepth.GREY_16),
  GREY_QUADS(4, 2, ColorDepth.GREY_16),
  GREY_DOUBLED(2, 2, ColorDepth.GREY_16),
  RGB_565(1, 2, ColorDepth.RGB_65K),
  RGB_666(1, 3, ColorDepth.RGB_262K);

  private final int pixelsPerColumn;
  private final int bytesPerColumn;
  private final ColorDepth depth;

  PixelFormat(int pixelsPerColumn, int bytesPerColumn, ColorDepth depth) {
    this.pixelsPerColumn = pixelsPerColumn;
    this.bytesPerColumn = bytesPerColumn;
    this.depth = depth;
  }

  /** Returns the format of the same controller for a glass with one or two segments to a pixel. */
  public Optional<PixelFormat> packed(boolean doubled) {
    if (this == GREY_QUADS || this == GREY_DOUBLED) {
      return Optional.of(doubled ? GREY_DOUBLED : GREY_QUADS);
    }
    return doubled ? Optional.empty() : Optional.of(this);
  }

  /** Returns a power of two. */
  public int pixelsPerColumn() {
    return pixelsPerColumn;
  }

  public int bytesPerColumn() {
    return bytesPerColumn;
  }

  public ColorDepth depth() {
    return depth;
  }

  /** Stores the pixel with this index, counted row by row, and tells whether any bit changed. */
  public boolean put(byte[] ram, int index, int rgb) {
    return switch (this) {
      case GREY_PAIRS, GREY_QUADS -> {
        int shift = (~index & 1) * 4;
        int neighbour = ram[index >> 1] & (0xF0 >> shift);
        yield store(ram, index >> 1, neighbour | ColorDepth.greyLevel(rgb) << shift) != 0;
      }
      case GREY_DOUBLED -> store(ram, index, ColorDepth.greyLevel(rgb) * 0x11) != 0;
      case RGB_565 ->
          (store(ram, 2 * index, (rgb >> 16 & 0xF8) | (rgb >> 13 & 0x07))
                  | store(ram, 2 * index + 1, (rgb >> 5 & 0xE0) | (rgb >> 3 & 0x1F)))
              != 0;
      case RGB_666 ->
          (store(ram, 3 * index, rgb >> 18 & 0x3F)
                  | store(ram, 3 * index + 1, rgb >> 10 & 0x3F)
                  | store(ram, 3 * index + 2, rgb >> 2 & 0x3F))
              != 0;
    };
  }

  /** Returns the bits that changed. */
  private static int store(byte[] ram, int at, int value) {
    int changed = ram[at] ^ (byte) value;
    ram[at] = (byte) value;
    return changed;
  }
}
