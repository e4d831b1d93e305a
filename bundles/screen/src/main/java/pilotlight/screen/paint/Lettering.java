package pilotlight.screen.paint;

import pilotlight.screen.text.Face;
import pilotlight.screen.text.Glyph;
import pilotlight.screen.text.TextLine;

/**
 * Draws a line of text. What is stale is dimmed, between two bright dashed rules. They keep clear
 * of the digits: a stroke through them would turn a 0 into an 8.
 */
final class Lettering {
  private Lettering() {}

  /**
   * Draws a line.
   *
   * @param ceiling the first row that the line above leaves free
   */
  static void write(Painter painter, TextLine line, int x, int baseline, int ceiling) {
    Painter stale = line.stale().isEmpty() ? painter : mark(painter, line, x, baseline, ceiling);
    for (TextLine.Placed placed : line.glyphs()) {
      Glyph glyph = placed.glyph();
      Painter pen = placed.stale() ? stale : painter;
      pen.stamp(glyph, x + placed.x() + glyph.left(), baseline + placed.y() + glyph.top());
    }
  }

  /** Marks what is stale, and returns the painter for its glyphs. */
  private static Painter mark(Painter painter, TextLine line, int x, int baseline, int ceiling) {
    Face face = line.face();
    int thickness = face.ruleThickness();
    int upper = baseline - face.capHeight() - face.ruleReach();
    int lower = Math.min(baseline + face.ruleReach(), painter.height()) - thickness;
    if (lower < baseline) {
      return plates(painter.with(Tones.WHITE), line, x);
    }
    for (TextLine.Span span : line.stale()) {
      int width = span.end() - span.start();
      dashes(painter.in(x + span.start(), lower, width, thickness));
      dashes(painter.in(x + span.start(), upper, width, upper < ceiling ? 0 : thickness));
    }
    return painter.weak(Marks.STALE_PERCENT);
  }

  /** A box with no row to spare under the text shows it on a faint plate instead. */
  private static Painter plates(Painter pen, TextLine line, int x) {
    for (TextLine.Span span : line.stale()) {
      pen.weak(27).fill(x + span.start() - 1, 0, span.end() - span.start() + 2, pen.height());
    }
    return pen.weak(80);
  }

  /** The last dash runs on to the end, so that the rule is as long as the text. */
  private static void dashes(Painter rule) {
    int gap = rule.height();
    for (int x = 0; gap > 0 && x < rule.width(); x += 4 * gap) {
      rule.fill(x, 0, x + 4 * gap < rule.width() ? 3 * gap : 4 * gap, gap);
    }
  }
}
