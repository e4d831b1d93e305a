package pilotlight.screen.widget;

import pilotlight.screen.document.Parsers;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.paint.Shapes;
import pilotlight.screen.part.Indicator;
import pilotlight.screen.part.Keys;
import pilotlight.screen.part.Part;
import pilotlight.screen.part.ViewContext;

/** {@code line}: a rule along the longer side of its box, or from corner to corner. */
public record LineWidget(int thickness, Slope slope) implements Indicator {
  /** How a line runs, from left to right. */
  public enum Slope {
    NONE,
    UP,
    DOWN
  }

  /** Reads the keys. */
  public static LineWidget read(Keys keys) {
    return new LineWidget(
        keys.fields().get("thickness", Parsers.whole(1, 32)).orElse(1),
        keys.fields().get("slope", Parsers.choice(Slope.class)).orElse(Slope.NONE));
  }

  @Override
  public int height() {
    return slope == Slope.NONE ? thickness : SHARE;
  }

  @Override
  public int width(int height) {
    return height();
  }

  @Override
  public boolean isDecoration() {
    return true;
  }

  @Override
  public Part build(ViewContext context) {
    return (painter, tags) -> {
      int width = painter.width();
      int height = painter.height();
      if (slope != Slope.NONE) {
        drawSloped(painter);
      } else if (width >= height) {
        painter.fill(0, (height - thickness) / 2, width, thickness);
      } else {
        painter.fill((width - thickness) / 2, 0, thickness, height);
      }
    };
  }

  private void drawSloped(Painter painter) {
    boolean flat = painter.width() >= painter.height();
    int right = painter.width() - (flat ? 1 : thickness);
    int bottom = painter.height() - (flat ? thickness : 1);
    int start = slope == Slope.UP ? bottom : 0;
    for (int i = 0; i < thickness; i++) {
      int x = flat ? 0 : i;
      int y = flat ? i : 0;
      Shapes.line(painter, x, start + y, right + x, bottom - start + y);
    }
  }
}
