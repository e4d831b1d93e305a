package pilotlight.screen.text;

import java.util.ArrayList;
import java.util.List;
import pilotlight.api.graphics.Size;
import pilotlight.screen.model.Limits;
import pilotlight.screen.model.Template;

/** Breaks a text into the lines that a box has room for. */
final class LineBreaker {
  private static final String ELLIPSIS = "…";
  private static final String JOINTS = "./:_";

  private final Face face;
  private final int width;
  private final int mostLines;
  private final boolean wrap;
  private final List<TextLine> lines = new ArrayList<>();
  private boolean cut;
  private boolean split;

  LineBreaker(Face face, Size room, boolean wrap) {
    this.face = face;
    this.width = room.width();
    this.wrap = wrap;
    int first = face.capHeight() + face.descent();
    mostLines = 1 + Math.max(0, room.height() - first) / Face.lineHeight(face.size());
  }

  Block breakUp(String text) {
    String rest = text.substring(0, Math.min(text.length(), 2 * Limits.TEXT)).stripTrailing();
    do {
      rest = takeLine(rest);
    } while (!rest.isEmpty() && lines.size() < mostLines);
    return new Block(face, lines, cut, split);
  }

  /** Adds one line, and returns the text that is left. */
  private String takeLine(String text) {
    int newline = text.indexOf('\n');
    String paragraph = newline < 0 ? text : text.substring(0, newline);
    String after = newline < 0 ? "" : text.substring(newline + 1);
    boolean last = lines.size() == mostLines - 1;
    int end = fitting(paragraph, "");
    if (end == paragraph.length() && (!last || after.isEmpty())) {
      lines.add(face.line(paragraph));
      return after;
    }
    if (last || !wrap || end == 0) {
      cut = true;
      lines.add(face.line(shortened(paragraph)));
      return after;
    }
    int gap = lastGap(paragraph, end);
    split |= gap == 0;
    int taken = gap == 0 ? lastJoint(paragraph, end) : gap;
    lines.add(face.line(paragraph.substring(0, taken).stripTrailing()));
    String left = text.substring(taken).stripLeading();
    return left.startsWith(String.valueOf(Template.STALE)) ? left.substring(1) : left;
  }

  /** Returns the last place up to {@code end} where a line may end, or 0. */
  private static int lastGap(String text, int end) {
    for (int i = end; i > 0; i--) {
      char before = text.charAt(i - 1);
      boolean hyphen = before == '-' && i > 1 && Character.isLetter(text.charAt(i - 2));
      if (text.charAt(i) == ' ' || hyphen || Character.isIdeographic(text.charAt(i))) {
        return i;
      }
    }
    return 0;
  }

  /**
   * Returns where to break a word that is too long: an address or path breaks between its parts.
   */
  private static int lastJoint(String text, int end) {
    for (int i = end; i > 1; i--) {
      if (JOINTS.indexOf(text.charAt(i - 1)) >= 0) {
        return i;
      }
    }
    return end;
  }

  private String shortened(String text) {
    int end = fitting(text, ELLIPSIS);
    // The first digits of a number would pass for the number, so it goes whole or not at all.
    if (end < text.length() && isNumeric(text.charAt(end))) {
      while (end > 0 && isNumeric(text.charAt(end - 1))) {
        end--;
      }
    }
    return text.substring(0, end).stripTrailing() + ELLIPSIS;
  }

  private static boolean isNumeric(char c) {
    return Character.isDigit(c) || c == '.' || c == ',' || c == '-' || c == Template.STALE;
  }

  /** Returns the length of the longest start of a text that fits, with a suffix. */
  private int fitting(String text, String suffix) {
    // Shaping may narrow a text, as Arabic's joined forms do, but not to less than half.
    List<Integer> ends = new ArrayList<>(List.of(0));
    int used = 0;
    int i = 0;
    while (i < text.length() && used <= 2 * width) {
      int character = text.codePointAt(i);
      i += Character.charCount(character);
      used += Shaper.isWeightless(character) ? 0 : Math.max(1, face.glyph(character).advance());
      if (i == text.length() || !Shaper.isWeightless(text.codePointAt(i))) {
        ends.add(i);
      }
    }
    int low = 0;
    int high = ends.size() - 1;
    for (int tried = high; low < high; tried = (low + high + 1) / 2) {
      if (face.line(text.substring(0, ends.get(tried)) + suffix).width() <= width) {
        low = tried;
      } else {
        high = tried - 1;
      }
    }
    return ends.get(low);
  }
}
