package pilotlight.api.graphics;

/** The colours that a panel can tell apart. */
public enum ColorDepth {
  /** Sixteen greys. Level 1 is black with a controller's default grey table. */
  GREY_16,
  /** Five bits of red, six of green, five of blue: the top bits of each. */
  RGB_65K,
  /** The top six bits of each colour. */
  RGB_262K;

  /** Returns a colour's grey level, 0 to 15, by its Rec. 601 luma. Grey {@code 17 * n} gives n. */
  public static int greyLevel(int rgb) {
    int luma = (77 * (rgb >> 16 & 0xFF) + 150 * (rgb >> 8 & 0xFF) + 29 * (rgb & 0xFF)) >> 8;
    return (luma + 8) / 17;
  }

  public boolean isColor() {
    return this != GREY_16;
  }

  /** Returns the colour that stands for {@code rgb} at this depth. White stays white. */
  public int quantize(int rgb) {
    return switch (this) {
      case GREY_16 -> greyLevel(rgb) * 0x111111;
      case RGB_65K -> (rgb & 0xF8FCF8) | (rgb >> 5 & 0x070007) | (rgb >> 6 & 0x000300);
      case RGB_262K -> (rgb & 0xFCFCFC) | (rgb >> 6 & 0x030303);
    };
  }
}
