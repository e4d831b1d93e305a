package pilotlight.api.widget;

import java.time.Duration;
import org.osgi.annotation.versioning.ProviderType;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Size;

/**
 * A widget's box, with its own origin. Nothing can be drawn outside it. Colours are {@code
 * 0xRRGGBB}; on a grey panel, any colour but black becomes a grey that can be seen.
 */
@ProviderType
public interface Canvas {
  /** Returns the size of the box. */
  Size size();

  /** Returns the colour that the screen gives this widget at this moment. */
  int color();

  /** Fills a rectangle. */
  void fill(Box box, int rgb);

  /** Draws a line, one pixel wide, with both its ends. */
  void line(Point from, Point to, int rgb);

  /** Draws the outline of the largest circle that fits a box. */
  void circle(Box box, int rgb);

  /** Draws one line of text in the middle of a box, as large as fits. */
  void text(String text, Box box, int rgb);

  /** Asks to be drawn again after a while, though no tag changes. */
  void redrawIn(Duration delay);
}
