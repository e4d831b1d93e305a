package pilotlight.screen.text;

import java.awt.Font;
import java.awt.font.GlyphVector;
import java.awt.geom.Point2D;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pilotlight.screen.model.Template;

/**
 * Turns one line of text into glyphs. Most text is one stored glyph for each character; only
 * scripts that join, stack or run from right to left go through Java2D's layout.
 */
final class Shaper {
  /** No character before this one combines, joins or runs from right to left. */
  private static final char FIRST_MARK = '\u0300';

  /** Java2D's code for a glyph that a ligature has swallowed. */
  private static final int INVISIBLE = 0xFFFE;

  /**
   * Characters of one direction and one font.
   *
   * @param outlines what lays them out; none if they simply stand in a row
   */
  private record Run(@Nullable Outlines outlines, int start, int end, int level) {}

  private final Face face;
  private final char[] text;
  private final int digitWidth;
  private final BitSet stale = new BitSet();
  private final List<TextLine.Placed> glyphs;
  private final List<TextLine.Span> spans = new ArrayList<>();
  private int pen;

  private Shaper(Face face, String marked, boolean evenDigits) {
    this.face = face;
    StringBuilder plain = new StringBuilder(marked.length());
    for (int i = 0; i < marked.length(); i++) {
      char c = marked.charAt(i);
      if (c != Template.STALE) {
        plain.append(Character.isISOControl(c) ? ' ' : c);
      } else if (!plain.isEmpty()) {
        stale.set(plain.offsetByCodePoints(plain.length(), -1));
      }
    }
    text = new char[plain.length()];
    plain.getChars(0, text.length, text, 0);
    glyphs = new ArrayList<>(text.length);
    int widest = 0;
    for (char digit = '0'; evenDigits && digit <= '9'; digit++) {
      widest = Math.max(widest, face.glyph(digit).advance());
    }
    digitWidth = widest;
  }

  static TextLine shape(Face face, String text, boolean evenDigits) {
    boolean latin = isLatin(text);
    String composed = latin ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    Shaper shaper = new Shaper(face, composed, evenDigits);
    if (!latin && Font.textRequiresLayout(shaper.text, 0, shaper.text.length)) {
      shaper.layOut();
    } else {
      shaper.setInARow(0, shaper.text.length);
    }
    return TextLine.of(face, shaper.glyphs, shaper.spans, shaper.pen);
  }

  /** Returns whether a character takes no room of its own. */
  static boolean isWeightless(int character) {
    int type = Character.getType(character);
    return type == Character.FORMAT || type == Character.NON_SPACING_MARK;
  }

  private static boolean isLatin(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= FIRST_MARK && text.charAt(i) != Template.STALE) {
        return false;
      }
    }
    return true;
  }

  private void setInARow(int start, int end) {
    int i = start;
    while (i < end) {
      int character = Character.codePointAt(text, i);
      if (!isUnseen(character)) {
        Glyph glyph = face.glyph(character);
        boolean digit = character >= '0' && character <= '9';
        int cell = Math.max(glyph.advance(), digit ? digitWidth : 0);
        place(glyph, pen + (cell - glyph.advance()) / 2, 0, i);
        pen += cell;
      }
      i += Character.charCount(character);
    }
  }

  private void place(Glyph glyph, int x, int y, int index) {
    boolean isStale = stale.get(index);
    if (isStale) {
      boolean goesOn = !glyphs.isEmpty() && glyphs.get(glyphs.size() - 1).stale();
      TextLine.Span before =
          goesOn ? spans.remove(spans.size() - 1) : new TextLine.Span(x + glyph.left(), x);
      spans.add(new TextLine.Span(before.start(), Math.max(before.end(), x + glyph.advance())));
    }
    glyphs.add(new TextLine.Placed(glyph, x, y, isStale));
  }

  /** Joiners, direction marks and variation selectors have no shape to miss. */
  private static boolean isUnseen(int character) {
    return Character.getType(character) == Character.FORMAT
        || (character >= 0xFE00 && character <= 0xFE0F);
  }

  private void layOut() {
    Bidi bidi = new Bidi(text, 0, null, 0, text.length, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < bidi.getRunCount(); i++) {
      splitByFont(bidi.getRunStart(i), bidi.getRunLimit(i), bidi.getRunLevel(i), runs);
    }
    Run[] visual = runs.toArray(Run[]::new);
    byte[] levels = new byte[visual.length];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = (byte) visual[i].level();
    }
    Bidi.reorderVisually(levels, 0, visual, 0, visual.length);
    for (Run run : visual) {
      if (run.outlines() == null) {
        setInARow(run.start(), run.end());
      } else {
        append(run, run.outlines());
      }
    }
  }

  private void splitByFont(int start, int end, int level, List<Run> runs) {
    int from = start;
    Outlines current = outlinesAt(start, level);
    int i = start;
    while (i < end) {
      int character = Character.codePointAt(text, i);
      Outlines next = isUnseen(character) ? current : outlinesAt(i, level);
      if (!Objects.equals(next, current)) {
        runs.add(new Run(current, from, i, level));
        from = i;
        current = next;
      }
      i += Character.charCount(character);
    }
    runs.add(new Run(current, from, end, level));
  }

  /** Digits and Latin letters amid another script keep their usual glyphs. */
  private @Nullable Outlines outlinesAt(int index, int level) {
    boolean bare = index + 1 == text.length || !isWeightless(text[index + 1]);
    return level % 2 == 0 && bare && !Font.textRequiresLayout(text, index, index + 1)
        ? null
        : face.outlinesFor(Character.codePointAt(text, index));
  }

  private void append(Run run, Outlines outlines) {
    GlyphVector shaped = outlines.layOut(text, run.start(), run.end(), run.level() % 2 == 1);
    for (int i = 0; i < shaped.getNumGlyphs(); i++) {
      int code = shaped.getGlyphCode(i);
      if ((code & INVISIBLE) != INVISIBLE) {
        Point2D at = shaped.getGlyphPosition(i);
        place(
            code == 0 ? face.glyph(Face.MISSING) : outlines.byCode(code),
            pen + (int) Math.round(at.getX()),
            (int) Math.round(at.getY()),
            run.start() + shaped.getGlyphCharIndex(i));
      }
    }
    pen += (int) Math.round(shaped.getGlyphPosition(shaped.getNumGlyphs()).getX());
  }
}
