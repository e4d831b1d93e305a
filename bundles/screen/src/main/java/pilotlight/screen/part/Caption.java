package pilotlight.screen.part;

import pilotlight.screen.paint.Painter;
import pilotlight.screen.paint.Tones;
import pilotlight.screen.text.Align;
import pilotlight.screen.text.Block;
import pilotlight.screen.text.Face;
import pilotlight.screen.text.Family;
import pilotlight.screen.text.Label;

/** The small label of a value: above it where there is room, and else before it. */
public final class Caption {
  /** The least height that holds a label above a value. */
  public static final int TWO_LINES = 21;

  private static final int LINE = Face.lineHeight(Keys.TEXT_SIZE);

  private final Label label = new Label(Keys.TEXT_SIZE, false);

  /** Returns whether a box has room for a label above its value. */
  public static boolean isAbove(Painter painter) {
    return painter.height() >= TWO_LINES;
  }

  /** Draws a label, and returns the painter for the rest of the box. */
  public Painter draw(Painter painter, Family family, String text, Align align) {
    if (text.isEmpty()) {
      return painter;
    }
    Painter pen = painter.with(Tones.WHITE).weak(70);
    if (isAbove(painter)) {
      // In a tall box the width limits the digits, and the label must stay with them.
      int height = Math.min(painter.height() - LINE, Math.max(2 * LINE, painter.width() / 2));
      int y = (painter.height() - LINE - height) / 2;
      Painter top = pen.in(0, y, painter.width(), LINE);
      top.write(label.set(family, text, top.size()), align);
      return painter.in(0, y + LINE, painter.width(), height);
    }
    Painter left = pen.in(0, 0, painter.width() / 2, painter.height());
    Block block = label.set(family, text, left.size());
    left.write(block, Align.LEFT);
    int taken = block.width() + 3;
    return painter.in(taken, 0, painter.width() - taken, painter.height());
  }
}
