package pilotlight.screen.text;

import java.lang.ref.SoftReference;
import java.util.IntSummaryStatistics;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pilotlight.api.graphics.Box;

/** One shape of a font at one size. Its pixels are made when it is first drawn. Thread-safe. */
public final class Glyph {
  /** A line holds its glyphs beyond the store's budget, so the collector may take more pixels. */
  private static final int MOST_PIXELS_HELD = 1024;

  private final int advance;
  private final Box ink;
  private final Supplier<byte[]> rasterizer;
  private volatile byte @Nullable [] coverage;
  private volatile @Nullable SoftReference<byte[]> largeCoverage;

  /**
   * Makes a glyph.
   *
   * @param ink where the pixels lie, from the pen on the baseline
   */
  Glyph(int advance, Box ink, Supplier<byte[]> rasterizer) {
    this.advance = advance;
    this.ink = ink;
    this.rasterizer = rasterizer;
  }

  /** Tells which pixels of a bitmap are lit. */
  @FunctionalInterface
  interface Dots {
    boolean isLit(int x, int y);
  }

  /** Returns a glyph whose pixels are either lit or dark. */
  static Glyph of(int advance, Box ink, Dots dots) {
    return new Glyph(advance, ink, () -> pixels(ink, dots));
  }

  /** Returns the coverage of a bitmap. */
  static byte[] pixels(Box ink, Dots dots) {
    byte[] pixels = new byte[ink.width() * ink.height()];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = (byte) (dots.isLit(i % ink.width(), i / ink.width()) ? 255 : 0);
    }
    return pixels;
  }

  /** Returns this shape with one dark column before it and none after, as small text has them. */
  Glyph evenlySpaced() {
    // The bounds that Java2D gives may hold dark columns.
    byte[] pixels = coverage();
    IntSummaryStatistics lit =
        IntStream.range(0, pixels.length)
            .filter(i -> pixels[i] != 0)
            .map(i -> i % width())
            .summaryStatistics();
    if (lit.getCount() == 0) {
      return this;
    }
    int columns = lit.getMax() - lit.getMin() + 1;
    return of(
        columns + 1,
        new Box(1, top(), columns, height()),
        (x, y) -> pixels[y * width() + lit.getMin() + x] != 0);
  }

  int advance() {
    return advance;
  }

  /** Returns the first column of ink, from the pen. */
  public int left() {
    return ink.x();
  }

  /** Returns the first row of ink, from the baseline: negative above it. */
  public int top() {
    return ink.y();
  }

  public int width() {
    return ink.width();
  }

  public int height() {
    return ink.height();
  }

  /** Returns how much ink each pixel has, from 0 to 255, row by row. Do not change it. */
  public byte[] coverage() {
    byte[] known = coverage;
    if (known != null) {
      return known;
    }
    SoftReference<byte[]> large = largeCoverage;
    known = large == null ? null : large.get();
    if (known == null) {
      known = rasterizer.get();
      if (known.length <= MOST_PIXELS_HELD) {
        coverage = known;
      } else {
        largeCoverage = new SoftReference<>(known);
      }
    }
    return known;
  }
}
