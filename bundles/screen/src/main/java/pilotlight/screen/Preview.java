package pilotlight.screen;

import java.util.List;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.api.display.Geometry;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Size;
import pilotlight.api.tag.Readings;
import pilotlight.foundation.text.Quote;
import pilotlight.screen.document.Parsers;
import pilotlight.screen.model.Page;
import pilotlight.screen.model.Resources;
import pilotlight.screen.model.Screen;
import pilotlight.screen.model.ViewHost;
import pilotlight.screen.view.StillHost;

/**
 * A page as a panel would show it, without a panel.
 *
 * @param picture at 1:1, in the glass's own colour
 * @param warnings for the whole screen on this glass, and for the dialog that was asked for
 * @param spots the widgets in the picture, the topmost last
 * @param banners what {@link Subject#banner} can be
 * @param dialogs what {@link Subject#dialog} can be on this page
 */
public record Preview(
    Frame picture,
    List<Problem> warnings,
    List<Spot> spots,
    List<String> banners,
    List<String> dialogs) {
  /** The pixel shift of a panel that has no setting for it. */
  public static final int DEFAULT_SHIFT = 2;

  /** The banner of the alarms whose conditions hold, unless an alarm has this id. */
  static final String AUTO_BANNER = "auto";

  /**
   * What to draw. A banner that the screen lacks counts as {@code auto}, and a dialog as empty.
   *
   * @param page an id, or empty for the home page
   * @param banner an alarm's id, or {@code auto} for those whose conditions hold; empty for none
   * @param dialog such as {@code question:stop}; empty for none
   */
  public record Subject(String page, String banner, String dialog) {}

  /** Where a widget is in the picture, and where in the document. */
  public record Spot(Box box, int line, int column) {}

  /**
   * Draws a page at the first position of a pixel shift. Thread-safe.
   *
   * @param moments the tags over the span of any trend, oldest first; the last is the present
   * @throws RefusedException if there is no such page
   */
  public static Preview of(
      Screen screen,
      Geometry geometry,
      int shift,
      Subject subject,
      List<Readings> moments,
      Resources resources)
      throws RefusedException {
    String page = subject.page().isEmpty() ? screen.paging().home() : subject.page();
    requireAmong("page", page, screen.pages().stream().map(Page::id).toList());
    Subject named = new Subject(page, subject.banner(), subject.dialog());
    return new StillPanel(screen, geometry, shift, named, moments, resources).draw();
  }

  /** Refuses a subject whose banner or dialog the screen lacks. */
  public void requireDrawn(Subject subject) throws RefusedException {
    if (!subject.banner().isEmpty()) {
      requireAmong("banner", subject.banner(), banners);
    }
    if (!subject.dialog().isEmpty()) {
      requireAmong("dialog", subject.dialog(), dialogs);
    }
  }

  /** Returns a panel on which time stands still, with these tags and no alarms. */
  public static ViewHost stillHost(Readings tags) {
    return new StillHost(tags, List.of(), 0);
  }

  /** Returns the area that is laid out on a panel. */
  public static Size area(Size panel, int shift) {
    return new Size(panel.width() - shift, panel.height() - shift);
  }

  private static void requireAmong(String kind, String name, List<String> names)
      throws RefusedException {
    if (!names.contains(name)) {
      String cure =
          names.isEmpty() ? "This page has none" : "It can be " + Parsers.alternatives(names);
      throw new RefusedException("no " + kind + " " + Quote.of(name) + ". " + cure + ".");
    }
  }
}
