package pilotlight.screen.text;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import pilotlight.api.graphics.Box;

/** A TrueType or OpenType font at one size, as Java2D renders it. Thread-safe. */
final class Outlines {
  /** What becomes of a pixel that an outline covers in part. */
  enum Edges {
    /** It is lit or dark. */
    CRISP,
    /** It is grey, and a third brighter than its share: thin strokes would look dim. */
    STRONG,
    SMOOTH;

    /** Up to this size, a stroke is about one pixel wide. */
    private static final int LARGEST_THIN = 16;

    static Edges ofText(int size, int largestCrisp) {
      if (size <= largestCrisp) {
        return CRISP;
      }
      return size <= LARGEST_THIN ? STRONG : SMOOTH;
    }
  }

  private final Font font;
  private final int size;
  private final Edges edges;
  private final FontRenderContext context;
  private final Map<Integer, Glyph> byCode = new ConcurrentHashMap<>();

  Outlines(Font font, int size, Edges edges) {
    this.font = font.deriveFont((float) size);
    this.size = size;
    this.edges = edges;
    this.context = new FontRenderContext(null, edges != Edges.CRISP, false);
  }

  boolean has(int character) {
    return font.canDisplay(character);
  }

  Glyph glyph(int character) {
    return byCode(font.createGlyphVector(context, Character.toString(character)).getGlyphCode(0));
  }

  GlyphVector layOut(char[] text, int start, int end, boolean rightToLeft) {
    int direction = rightToLeft ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT;
    return font.layoutGlyphVector(context, text, start, end, direction);
  }

  Glyph byCode(int code) {
    Glyph glyph = byCode.get(code);
    if (glyph == null) {
      glyph = measure(font.createGlyphVector(context, new int[] {code}));
      byCode.put(code, glyph);
      Family.charge(glyph);
    }
    return glyph;
  }

  void forget() {
    byCode.clear();
  }

  private Glyph measure(GlyphVector shape) {
    // A user's font may claim any bounds.
    Rectangle sane = new Rectangle(-2 * size, -2 * size, 5 * size, 4 * size);
    Rectangle ink = shape.getPixelBounds(context, 0, 0).intersection(sane);
    int advance = Math.round(shape.getGlyphMetrics(0).getAdvance());
    if (ink.isEmpty()) {
      return new Glyph(advance, new Box(0, 0, 0, 0), () -> new byte[0]);
    }
    Box box = new Box(ink.x, ink.y, ink.width, ink.height);
    return new Glyph(advance, box, () -> rasterize(shape, box));
  }

  private synchronized byte[] rasterize(GlyphVector shape, Box ink) {
    BufferedImage image =
        new BufferedImage(ink.width(), ink.height(), BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, context.getAntiAliasingHint());
    graphics.drawGlyphVector(shape, -ink.x(), -ink.y());
    graphics.dispose();
    byte[] coverage = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    for (int i = 0; edges == Edges.STRONG && i < coverage.length; i++) {
      coverage[i] = (byte) Math.min(255, (coverage[i] & 0xFF) * 4 / 3);
    }
    return coverage;
  }
}
