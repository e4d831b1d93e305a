package pilotlight.screen;

import java.util.List;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.api.display.Geometry;
import pilotlight.api.graphics.Frame;
import pilotlight.api.tag.Readings;
import pilotlight.screen.model.Resources;
import pilotlight.screen.model.Screen;

/**
 * A page as a panel would show it, without a panel.
 *
 * @param picture at 1:1, in the glass's own colour
 * @param warnings for the whole screen on this glass
 */
@SuppressWarnings("DoNotCallSuggester")
public record Preview(Frame picture, List<Problem> warnings) {
  /** The pixel shift of a panel that has no setting for it. */
  public static final int DEFAULT_SHIFT = 2;

  /**
   * Draws a page with the default pixel shift. Thread-safe.
   *
   * @param page an id, or empty for the home page
   * @throws RefusedException if there is no such page
   */
  public static Preview of(
      Screen screen, Geometry geometry, String page, Readings tags, Resources resources)
      throws RefusedException {
    throw new UnsupportedOperationException();
  }
}
