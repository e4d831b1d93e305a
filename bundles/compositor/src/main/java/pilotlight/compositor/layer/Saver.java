package pilotlight.compositor.layer;

import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Size;
import pilotlight.api.tag.Reading;
import pilotlight.compositor.burnin.Protection;
import pilotlight.screen.Lettering;
import pilotlight.screen.model.Template;

/** One value on a black glass, which shows its quality as it would in a page's text. */
public record Saver(String text, Box box) implements Layer {
  private static final int HEIGHT = 16;

  /** Returns the size of the box for a text. */
  public static Size size(String text, Size picture) {
    int width = Lettering.width(text) * HEIGHT / Lettering.LINE + 2;
    boolean wraps = width > picture.width();
    return new Size(Math.min(width, picture.width()), wraps ? 2 * HEIGHT : HEIGHT);
  }

  /** Returns what the saver says for a reading. */
  public static String text(Reading reading) {
    return (Template.shown(reading) + " " + reading.unit()).strip();
  }

  /** Returns the saver at the place that is due. */
  public static Saver placed(String text, Size size, Size picture, Protection protection) {
    Point place =
        protection.saverPlace(
            new Size(picture.width() - size.width(), picture.height() - size.height()));
    return new Saver(text, new Box(place.x(), place.y(), size.width(), size.height()));
  }

  @Override
  public void draw(Frame picture) {
    Lettering.fit(picture, box, text, Paint.WHITE);
  }
}
