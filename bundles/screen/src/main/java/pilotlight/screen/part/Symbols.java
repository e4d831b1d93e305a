package pilotlight.screen.part;

import pilotlight.fonts.Typeface;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.text.Family;
import pilotlight.screen.text.Glyph;

/** Draws icons. */
public final class Symbols {
  private Symbols() {}

  /** Draws an icon in the middle of a box, as large as fits. */
  public static void draw(Painter painter, int icon) {
    int side = Math.max(1, Math.min(painter.width(), painter.height()));
    // An icon's own margin is a twelfth each side, which a small box cannot spare.
    Glyph glyph =
        Family.of(Typeface.ICONS)
            .largest(side + side / 6, face -> fits(face.glyph(icon), side))
            .glyph(icon);
    painter.stamp(
        glyph, (painter.width() - glyph.width()) / 2, (painter.height() - glyph.height()) / 2);
  }

  private static boolean fits(Glyph glyph, int side) {
    return glyph.width() <= side && glyph.height() <= side;
  }
}
