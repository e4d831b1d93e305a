package pilotlight.screen.text;

import java.util.List;
import pilotlight.api.graphics.Size;
import pilotlight.screen.model.Limits;

/**
 * Lines of text that are made for a box.
 *
 * @param cut whether some of the text gave way to an ellipsis
 * @param split whether a word had to be broken
 */
public record Block(Face face, List<TextLine> lines, boolean cut, boolean split) {
  /**
   * Sets text as large as fits, up to a size. What does not fit at the smallest ends in an
   * ellipsis.
   */
  public static Block fit(Family family, String text, Size room, int largest, boolean wrap) {
    // Capitals are about three quarters of the size, so nothing larger can fit.
    int limit = Math.min(largest, Math.max(Family.SMALLEST, room.height() * 3 / 2));
    Block wanted = of(family.at(Math.min(limit, Family.LARGEST)), text, room, wrap);
    if (wanted.isWholeIn(room)) {
      return wanted;
    }
    Face face = family.largest(limit, it -> of(it, text, room, wrap).isWholeIn(room));
    return of(face, text, room, wrap);
  }

  /** Sets text at one size. */
  public static Block of(Face face, String text, Size room, boolean wrap) {
    // Most text is one short line, and needs no search for where it ends.
    if (text.length() <= Math.min(room.width(), Limits.TEXT) && text.indexOf('\n') < 0) {
      TextLine line = face.line(text.stripTrailing());
      if (line.width() <= room.width()) {
        return new Block(face, List.of(line), false, false);
      }
    }
    return new LineBreaker(face, room, wrap).breakUp(text);
  }

  /** Returns the distance from one baseline to the next. */
  public int pitch() {
    return Face.lineHeight(face.size());
  }

  public int width() {
    int widest = 0;
    for (TextLine line : lines) {
      widest = Math.max(widest, line.width());
    }
    return widest;
  }

  /** Returns the height of the ink, and at least that of capitals. */
  public int height() {
    return rise() + span() + drop();
  }

  /**
   * Returns the first baseline in a box. It is the same whatever the letters are, unless their ink
   * would then leave the box.
   */
  public int baseline(int boxHeight) {
    int centred = (boxHeight - span() + face.capHeight()) / 2;
    int withTails = Math.min(centred, boxHeight - span() - Math.max(drop(), tailRoom(boxHeight)));
    return Math.max(rise(), withTails);
  }

  /** Tells whether a box loses more than tails and accents, as with a font that cannot shrink. */
  public boolean isClippedIn(int boxHeight) {
    return face.size() > Family.SMALLEST && height() - face.descent() > boxHeight;
  }

  /** Small text always leaves room for tails, so that neighbours share a baseline. */
  private int tailRoom(int boxHeight) {
    return boxHeight - span() >= face.capHeight() + face.descent() ? face.descent() : 0;
  }

  private boolean isWholeIn(Size room) {
    return !cut && !split && height() <= room.height();
  }

  private int span() {
    return (lines.size() - 1) * pitch();
  }

  private int rise() {
    return Math.max(face.capHeight(), lines.get(0).rise());
  }

  private int drop() {
    return lines.get(lines.size() - 1).drop();
  }
}
