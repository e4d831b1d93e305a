package pilotlight.screen.layout;

import java.util.ArrayList;
import java.util.List;
import pilotlight.api.graphics.Box;
import pilotlight.screen.paint.Painter;

/** The parts of a page that must be drawn again, as boxes that do not overlap. */
public final class Damage {
  /** Each box costs a walk over the page's widgets, so more than these become one. */
  private static final int MOST_BOXES = 16;

  private final List<Box> boxes = new ArrayList<>();

  /** Adds a box, which then lies wholly within one of {@link #boxes}. */
  public void add(Box box) {
    if (box.width() <= 0 || box.height() <= 0) {
      return;
    }
    boolean full = boxes.size() == MOST_BOXES;
    Box grown = box;
    int at = 0;
    while (at < boxes.size()) {
      if (full || Painter.meet(grown, boxes.get(at))) {
        grown = around(grown, boxes.remove(at));
        at = 0;
      } else {
        at++;
      }
    }
    boxes.add(grown);
  }

  public List<Box> boxes() {
    return boxes;
  }

  boolean touches(Box box) {
    for (Box damaged : boxes) {
      if (Painter.meet(damaged, box)) {
        return true;
      }
    }
    return false;
  }

  private static Box around(Box a, Box b) {
    int x = Math.min(a.x(), b.x());
    int y = Math.min(a.y(), b.y());
    return new Box(x, y, Math.max(a.right(), b.right()) - x, Math.max(a.bottom(), b.bottom()) - y);
  }
}
