package pilotlight.screen.paint;

/** Arithmetic on {@code 0xRRGGBB} colours. */
public final class Tones {
  /** Grey level 3. Level 1 is black on these controllers, and level 2 is lost in daylight. */
  public static final int FAINTEST = 0x33;

  public static final int WHITE = 0xFFFFFF;

  private Tones() {}

  /** Returns a colour's strongest channel. */
  public static int strength(int rgb) {
    return Math.max(rgb >> 16 & 0xFF, Math.max(rgb >> 8 & 0xFF, rgb & 0xFF));
  }

  /**
   * Returns the grey that stands for a colour. It goes by strength, not by luma, because a red
   * warning must not become the dimmest thing on the panel.
   */
  static int grey(int rgb) {
    int strength = strength(rgb);
    return strength == 0 ? 0 : Math.max(FAINTEST, strength) * 0x010101;
  }

  /** Returns {@code from} moved towards {@code to} by {@code amount} in 255. */
  public static int mix(int from, int to, int amount) {
    return blend(from >> 16, to >> 16, amount) << 16
        | blend(from >> 8, to >> 8, amount) << 8
        | blend(from, to, amount);
  }

  /** The product and shift divide by 255, exactly: the quick compiler would really divide. */
  private static int blend(int from, int to, int amount) {
    return (((from & 0xFF) * (255 - amount) + (to & 0xFF) * amount + 127) * 0x8081) >>> 23;
  }

  /** Returns a colour weakened towards the paper, but never until it cannot be seen. */
  static int weaken(int rgb, int paper, int percent) {
    int weak = mix(paper, rgb, percent * 255 / 100);
    int strength = strength(rgb);
    if (strength(weak) >= FAINTEST || strength == 0) {
      return weak;
    }
    return strength <= FAINTEST ? rgb : mix(0, rgb, (FAINTEST * 255 + strength - 1) / strength);
  }
}
