package pilotlight.screen.widget;

import pilotlight.screen.document.Parsers;
import pilotlight.screen.paint.Shapes;
import pilotlight.screen.part.Indicator;
import pilotlight.screen.part.Keys;
import pilotlight.screen.part.Part;
import pilotlight.screen.part.ViewContext;

/** {@code rect}: a frame or a filled rectangle. */
public record RectWidget(boolean fill, int radius, int thickness) implements Indicator {
  /** Reads the keys. */
  public static RectWidget read(Keys keys) {
    return new RectWidget(
        keys.fields().get("fill", Parsers::flag).orElse(false),
        keys.fields().get("radius", Parsers.whole(0, 128)).orElse(0),
        keys.fields().get("thickness", Parsers.whole(1, 32)).orElse(1));
  }

  @Override
  public boolean isDecoration() {
    return true;
  }

  @Override
  public Part build(ViewContext context) {
    return (painter, tags) -> Shapes.outline(painter, radius, fill ? Shapes.ROUND : thickness);
  }
}
