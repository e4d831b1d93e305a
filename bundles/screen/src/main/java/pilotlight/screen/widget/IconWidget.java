package pilotlight.screen.widget;

import pilotlight.screen.part.Indicator;
import pilotlight.screen.part.Keys;
import pilotlight.screen.part.Part;
import pilotlight.screen.part.Symbols;
import pilotlight.screen.part.ViewContext;
import pilotlight.screen.text.Face;

/** {@code icon}: a Material Design icon, by name. */
public record IconWidget(int icon) implements Indicator {
  /** Reads the keys. */
  public static IconWidget read(Keys keys) {
    return new IconWidget(keys.fields().need("name", Keys::icon).orElse(0));
  }

  @Override
  public int height() {
    return Face.lineHeight(Keys.TEXT_SIZE);
  }

  @Override
  public int width(int height) {
    return height;
  }

  @Override
  public Part build(ViewContext context) {
    return (painter, tags) -> Symbols.draw(painter, icon);
  }
}
