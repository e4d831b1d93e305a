package pilotlight.screen.text;

import java.util.List;

/**
 * Glyphs on a baseline.
 *
 * @param stale the stretches that are marked as stale, from left to right
 * @param width from the first pen position to the last
 * @param rise how far the ink reaches above the baseline
 * @param drop how far the ink reaches under it
 */
public record TextLine(
    Face face, List<Placed> glyphs, List<Span> stale, int width, int rise, int drop) {
  /** A glyph and its pen position. */
  public record Placed(Glyph glyph, int x, int y, boolean stale) {}

  /** Columns from {@code start} up to {@code end}. */
  public record Span(int start, int end) {}

  static TextLine of(Face face, List<Placed> glyphs, List<Span> stale, int advance) {
    int width = advance;
    int rise = 0;
    int drop = 0;
    if (!stale.isEmpty()) {
      // Small text does not shrink for the upper rule, since it would lose too much.
      rise = face.size() > PixelFont.LARGEST ? face.capHeight() + face.ruleReach() : 0;
      drop = face.ruleReach();
    }
    for (Placed placed : glyphs) {
      Glyph glyph = placed.glyph();
      width = Math.max(width, placed.x() + glyph.left() + glyph.width());
      rise = Math.max(rise, -(placed.y() + glyph.top()));
      drop = Math.max(drop, placed.y() + glyph.top() + glyph.height());
    }
    return new TextLine(face, glyphs, stale, width, rise, drop);
  }
}
