package pilotlight.screen.paint;

import java.util.Arrays;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Size;
import pilotlight.screen.text.Align;
import pilotlight.screen.text.Block;
import pilotlight.screen.text.Glyph;
import pilotlight.screen.text.TextLine;

/**
 * Draws in one box of a frame, with that box's origin, and never outside it. It has an ink, and
 * knows the paper that the ink goes on.
 */
public final class Painter {
  /** Two greys closer than this cannot be told apart at a glance. */
  private static final int CONTRAST = 0x55;

  private final Frame frame;
  private final boolean grey;
  private final Box box;
  private final Box clip;
  private final int ink;
  private final int paper;

  private Painter(Frame frame, boolean grey, Box box, Box clip, int ink, int paper) {
    this.frame = frame;
    this.grey = grey;
    this.box = box;
    this.clip = clip;
    this.ink = ink;
    this.paper = paper;
  }

  /** Returns a painter of white on black for a whole frame. */
  public static Painter on(Frame frame, boolean grey) {
    Box all = Box.of(frame.size());
    return new Painter(frame, grey, all, all, Tones.WHITE, 0);
  }

  /** Returns what two boxes share, which may be empty. */
  public static Box overlap(Box a, Box b) {
    int x = Math.max(a.x(), b.x());
    int y = Math.max(a.y(), b.y());
    int width = Math.min(a.right(), b.right()) - x;
    int height = Math.min(a.bottom(), b.bottom()) - y;
    return new Box(x, y, Math.max(0, width), Math.max(0, height));
  }

  /** Tells whether two boxes share a pixel. */
  public static boolean meet(Box a, Box b) {
    return Math.max(a.x(), b.x()) < Math.min(a.right(), b.right())
        && Math.max(a.y(), b.y()) < Math.min(a.bottom(), b.bottom());
  }

  /** Returns a painter for a part of this box. */
  public Painter in(int x, int y, int width, int height) {
    Box part = new Box(box.x() + x, box.y() + y, Math.max(0, width), Math.max(0, height));
    return new Painter(frame, grey, part, overlap(clip, part), ink, paper);
  }

  /** Returns a painter for a part of this box. */
  public Painter in(Box part) {
    return in(part.x(), part.y(), part.width(), part.height());
  }

  /** Returns a painter for this box less a margin. */
  public Painter inset(int x, int y) {
    return in(x, y, width() - 2 * x, height() - 2 * y);
  }

  /** Returns a painter with another ink. Ink that would vanish on lit paper becomes black. */
  public Painter with(int rgb) {
    int tone = tone(rgb);
    boolean lost =
        Tones.strength(paper) > 2 * CONTRAST
            && (grey ? Math.abs((tone & 0xFF) - (paper & 0xFF)) < CONTRAST : tone == paper);
    return new Painter(frame, grey, box, clip, lost ? 0 : tone, paper);
  }

  /** Returns a painter whose ink is a share of this one's, and still to be seen. */
  public Painter weak(int percent) {
    return new Painter(frame, grey, box, clip, Tones.weaken(ink, paper, percent), paper);
  }

  /** Returns a painter for drawing on what this one has filled. */
  public Painter inverse() {
    return new Painter(frame, grey, box, clip, paper, ink);
  }

  /** Returns a painter for the same box that leaves all but a part of the frame alone. */
  public Painter onlyIn(Box part) {
    return new Painter(frame, grey, box, overlap(clip, part), ink, paper);
  }

  /** Returns what the box holds if that is one colour, and else this painter's paper. */
  public int whatIsThere() {
    if (clip.size().area() == 0) {
      return paper;
    }
    int middle = frame.get(clip.x() + clip.width() / 2, clip.y() + clip.height() / 2);
    boolean even =
        middle == frame.get(clip.x(), clip.y() + clip.height() / 2)
            && middle == frame.get(clip.right() - 1, clip.y() + clip.height() / 2);
    return even ? middle : paper;
  }

  /** Returns a painter with another paper. */
  public Painter onPaper(int rgb) {
    return new Painter(frame, grey, box, clip, ink, rgb);
  }

  /** Tells whether it may draw on any pixel of a part of the frame. */
  public boolean reaches(Box part) {
    return meet(clip, part);
  }

  /** Returns a painter whose ink is exactly the tone of a colour, as a background needs. */
  public Painter exactly(int rgb) {
    return new Painter(frame, grey, box, clip, tone(rgb), paper);
  }

  public int width() {
    return box.width();
  }

  public int height() {
    return box.height();
  }

  public Size size() {
    return box.size();
  }

  public int ink() {
    return ink;
  }

  public boolean isGrey() {
    return grey;
  }

  /** Fills the box. */
  public void fill() {
    int stride = frame.size().width();
    for (int y = clip.y(); clip.width() > 0 && y < clip.bottom(); y++) {
      Arrays.fill(frame.pixels(), y * stride + clip.x(), y * stride + clip.right(), ink);
    }
  }

  /** Fills a rectangle. */
  public void fill(int x, int y, int width, int height) {
    in(x, y, width, height).fill();
  }

  /** Inks a pixel. */
  public void dot(int x, int y) {
    blend(x, y, ink, 255);
  }

  /** Inks a part of a pixel, in 255. */
  public void dot(int x, int y, int coverage) {
    blend(x, y, ink, coverage);
  }

  /** Lays a colour, as it is, over a pixel. */
  public void blend(int x, int y, int rgb, int coverage) {
    int atX = box.x() + x;
    int atY = box.y() + y;
    if (coverage > 0
        && atX >= clip.x()
        && atX < clip.right()
        && atY >= clip.y()
        && atY < clip.bottom()) {
      frame.set(atX, atY, coverage >= 255 ? rgb : Tones.mix(frame.get(atX, atY), rgb, coverage));
    }
  }

  /** Weakens all that the box holds. */
  public void fade(int percent) {
    for (int y = clip.y(); y < clip.bottom(); y++) {
      for (int x = clip.x(); x < clip.right(); x++) {
        if (frame.get(x, y) != paper) {
          frame.set(x, y, Tones.weaken(frame.get(x, y), paper, percent));
        }
      }
    }
  }

  /** Draws a glyph with the top left of its ink at a point. */
  public void stamp(Glyph glyph, int x, int y) {
    int left = box.x() + x;
    int top = box.y() + y;
    int firstX = Math.max(left, clip.x());
    int endX = Math.min(left + glyph.width(), clip.right());
    int endY = Math.min(top + glyph.height(), clip.bottom());
    if (firstX >= endX) {
      return;
    }
    byte[] coverage = glyph.coverage();
    int[] pixels = frame.pixels();
    for (int row = Math.max(top, clip.y()); row < endY; row++) {
      int from = (row - top) * glyph.width() - left;
      int to = row * frame.size().width();
      for (int column = firstX; column < endX; column++) {
        int amount = coverage[from + column] & 0xFF;
        if (amount != 0) {
          pixels[to + column] = amount == 255 ? ink : Tones.mix(pixels[to + column], ink, amount);
        }
      }
    }
  }

  /** Draws a line of text. */
  public void write(TextLine line, int x, int baseline) {
    Lettering.write(this, line, x, baseline, 0);
  }

  /** Draws lines of text, halfway down the box. */
  public void write(Block block, Align align) {
    int baseline = block.baseline(height());
    int ceiling = 0;
    for (TextLine line : block.lines()) {
      Lettering.write(this, line, align.offset(width() - line.width()), baseline, ceiling);
      ceiling = baseline + block.face().descent();
      baseline += block.pitch();
    }
  }

  private int tone(int rgb) {
    return grey ? Tones.grey(rgb) : rgb & Tones.WHITE;
  }
}
