package pilotlight.screen.text;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.font.GlyphVector;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import org.jspecify.annotations.Nullable;

/** One shape of a font at one size. Its pixels are made when it is first drawn. Thread-safe. */
public final class Glyph {
  private final GlyphVector shape;
  private final Rectangle bounds;
  private final int advance;
  private volatile byte @Nullable [] coverage;

  Glyph(GlyphVector shape, int size) {
    this.shape = shape;
    this.advance = Math.round(shape.getGlyphMetrics(0).getAdvance());
    // A user's font may claim any bounds.
    Rectangle sane = new Rectangle(-2 * size, -2 * size, 5 * size, 4 * size);
    Rectangle ink = shape.getPixelBounds(shape.getFontRenderContext(), 0, 0).intersection(sane);
    this.bounds = ink.isEmpty() ? new Rectangle() : ink;
  }

  int advance() {
    return advance;
  }

  /** Returns the first column of ink, from the pen. */
  public int left() {
    return bounds.x;
  }

  /** Returns the first row of ink, from the baseline: negative above it. */
  public int top() {
    return bounds.y;
  }

  public int width() {
    return bounds.width;
  }

  public int height() {
    return bounds.height;
  }

  /** Returns how much ink each pixel has, from 0 to 255, row by row. Do not change it. */
  public byte[] coverage() {
    byte[] known = coverage;
    if (known == null) {
      known = bounds.isEmpty() ? new byte[0] : rasterize();
      coverage = known;
    }
    return known;
  }

  private synchronized byte[] rasterize() {
    BufferedImage image = new BufferedImage(width(), height(), BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, shape.getFontRenderContext().getAntiAliasingHint());
    graphics.drawGlyphVector(shape, -left(), -top());
    graphics.dispose();
    return ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
  }
}
