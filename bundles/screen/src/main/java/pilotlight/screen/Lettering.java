package pilotlight.screen;

import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Frame;
import pilotlight.fonts.Typeface;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.text.Align;
import pilotlight.screen.text.Block;
import pilotlight.screen.text.Face;
import pilotlight.screen.text.Family;

/** Text outside a page. It is blended over what the frame holds. Thread-safe. */
public final class Lettering {
  /** The height of a box that holds one line of small text. */
  public static final int LINE = 11;

  private static final int SMALL = 10;

  private Lettering() {}

  /** Draws text centred and wrapped, as large as fits; what even 8 pixels cannot fit ends in …. */
  public static void fit(Frame frame, Box box, String text, int rgb) {
    Block block = Block.fit(Family.of(Typeface.SANS), text, box.size(), Family.LARGEST, true);
    Painter.on(frame, false).in(box).exactly(rgb).write(block, Align.CENTER);
  }

  /** Draws one line of small text from the left, ending in … if it is too long. */
  public static void line(Frame frame, Box box, String text, int rgb) {
    Block block = Block.of(small(), text.replace('\n', ' '), box.size(), false);
    Painter.on(frame, false).in(box).exactly(rgb).write(block, Align.LEFT);
  }

  /** Returns the width of the box that {@link #line} needs for all of a text. */
  public static int width(String text) {
    return small().line(text).width();
  }

  private static Face small() {
    return Family.of(Typeface.SANS).at(SMALL);
  }
}
