package pilotlight.screen.widget;

import pilotlight.screen.document.Parsers;
import pilotlight.screen.paint.Shapes;
import pilotlight.screen.part.Blueprint;
import pilotlight.screen.part.Keys;
import pilotlight.screen.part.Part;
import pilotlight.screen.part.Stage;

/** {@code rect}: a frame or a filled rectangle. */
public record RectWidget(boolean fill, int radius, int thickness) implements Blueprint {
  /** Reads the keys. */
  public static RectWidget read(Keys keys) {
    return new RectWidget(
        keys.fields().get("fill", Parsers::flag).orElse(false),
        keys.fields().get("radius", Parsers.whole(0, 128)).orElse(0),
        keys.fields().get("thickness", Parsers.whole(1, 32)).orElse(1));
  }

  @Override
  public boolean isScenery() {
    return true;
  }

  @Override
  public Part build(Stage stage) {
    return (painter, tags) -> Shapes.outline(painter, radius, fill ? Shapes.ROUND : thickness);
  }
}
