package pilotlight.screen;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.ColorDepth;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Size;
import pilotlight.fonts.Typeface;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.text.Face;
import pilotlight.screen.text.Family;
import pilotlight.screen.text.TextLine;

/** What a person sees on the glass at one moment. */
final class Sight {
  private final Size size;
  private final int[] pixels;

  Sight(Frame frame, ColorDepth depth) {
    size = frame.size();
    pixels = Arrays.stream(frame.pixels()).map(depth::quantize).toArray();
  }

  int at(int x, int y) {
    return pixels[y * size.width() + x];
  }

  /** Nothing is lit beyond the edges. */
  boolean isLit(int x, int y) {
    return Box.of(size).contains(new Point(x, y)) && at(x, y) != 0;
  }

  /** Returns the sum of all grey levels. */
  int light() {
    return Arrays.stream(pixels).map(ColorDepth::greyLevel).sum();
  }

  Sight within(Box box) {
    Frame part = new Frame(box.size());
    for (int y = 0; y < box.height(); y++) {
      System.arraycopy(
          pixels,
          (box.y() + y) * size.width() + box.x(),
          part.pixels(),
          y * box.width(),
          box.width());
    }
    return new Sight(part, ColorDepth.RGB_262K);
  }

  /** Returns the smallest box around all that is lit; an empty one if nothing is. */
  Box ink() {
    int[] lit = IntStream.range(0, pixels.length).filter(i -> pixels[i] != 0).toArray();
    if (lit.length == 0) {
      return new Box(0, 0, 0, 0);
    }
    var columns = Arrays.stream(lit).map(i -> i % size.width()).summaryStatistics();
    int top = lit[0] / size.width();
    int bottom = lit[lit.length - 1] / size.width();
    return new Box(
        columns.getMin(), top, columns.getMax() - columns.getMin() + 1, bottom - top + 1);
  }

  boolean isDark() {
    return ink().width() == 0;
  }

  Set<Integer> colors() {
    return Arrays.stream(pixels).boxed().collect(Collectors.toSet());
  }

  /** Returns whether a text stands anywhere in small print, and is not marked as stale. */
  boolean reads(String text) {
    for (Typeface typeface : List.of(Typeface.SANS, Typeface.BOLD)) {
      for (int size = 8; size <= 12; size++) {
        Sight print = print(Family.of(typeface).at(size), text);
        if (holds(print.within(print.ink()), 2 * size + 1 - print.ink().y())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns a line of white text by itself, with its baseline at twice its size. */
  static Sight print(Face face, String text) {
    TextLine line = face.line(text);
    Frame frame = new Frame(new Size(line.width() + 4, 3 * face.size()));
    Painter.on(frame, true).write(line, 2, 2 * face.size());
    return new Sight(frame, ColorDepth.GREY_16);
  }

  private boolean holds(Sight print, int rule) {
    for (int y = 0; y + print.size.height() <= size.height(); y++) {
      for (int x = 0; x + print.size.width() <= size.width(); x++) {
        if (holdsAt(print, x, y, y + rule)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The print's ink must lie on one colour, and its paper on another, with no brighter rule. */
  private boolean holdsAt(Sight print, int left, int top, int rule) {
    int[] seen = {-1, -1};
    for (int i = 0; i < print.pixels.length; i++) {
      int kind = print.pixels[i] == 0 ? 0 : 1;
      int color = at(left + i % print.size.width(), top + i / print.size.width());
      if (color == seen[1 - kind] || (seen[kind] >= 0 && seen[kind] != color)) {
        return false;
      }
      seen[kind] = color;
    }
    return !isLit(left, rule) || at(left, rule) == seen[0] || at(left, rule) <= seen[1];
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Sight sight && Arrays.equals(pixels, sight.pixels);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(pixels);
  }

  @Override
  public String toString() {
    StringBuilder art = new StringBuilder();
    for (int i = 0; i < pixels.length; i++) {
      art.append(i % size.width() == 0 ? "\n" : "")
          .append(" .:+#".charAt((ColorDepth.greyLevel(pixels[i]) + 3) / 4));
    }
    return art.toString();
  }
}
