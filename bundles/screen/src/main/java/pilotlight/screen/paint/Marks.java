package pilotlight.screen.paint;

import pilotlight.api.tag.Quality;

/** How a box shows that it cannot be trusted. The marks are shapes, so they need no colour. */
public final class Marks {
  /** How bright what is stale stays. */
  static final int STALE_PERCENT = 55;

  private static final int HATCH_PITCH = 4;

  private Marks() {}

  /** Marks what has been drawn: hatched when stale, crossed when bad, dotted when never seen. */
  public static void quality(Painter painter, Quality quality) {
    Painter pen = painter.with(Tones.WHITE);
    switch (quality) {
      case GOOD -> {}
      case STALE -> {
        pen.fade(STALE_PERCENT);
        hatch(pen.weak(27));
      }
      case UNSEEN -> {
        pen.fade(25);
        dots(pen.weak(60));
      }
      case BAD -> {
        pen.fade(35);
        cross(pen);
      }
    }
  }

  /** Marks the empty box of a widget that is hidden by a tag which is not good. */
  public static void absence(Painter painter, Quality quality) {
    if (quality != Quality.GOOD) {
      dots(painter.weak(35));
    }
  }

  /** Stands in for a widget that cannot be shown. */
  public static void fault(Painter painter) {
    Painter pen = painter.with(Tones.WHITE);
    pen.inverse().fill();
    Shapes.outline(pen.weak(50), 0, 1);
    Shapes.line(pen.weak(50), 0, 0, pen.width() - 1, pen.height() - 1);
    Shapes.line(pen.weak(50), 0, pen.height() - 1, pen.width() - 1, 0);
  }

  private static void hatch(Painter pen) {
    for (int y = 0; y < pen.height(); y++) {
      for (int x = Math.floorMod(-y, HATCH_PITCH); x < pen.width(); x += HATCH_PITCH) {
        pen.dot(x, y);
      }
    }
  }

  private static void dots(Painter pen) {
    for (int x = 0; x < pen.width(); x += 2) {
      pen.dot(x, 0);
      pen.dot(x, pen.height() - 1);
    }
    for (int y = 0; y < pen.height(); y += 2) {
      pen.dot(0, y);
      pen.dot(pen.width() - 1, y);
    }
  }

  private static void cross(Painter painter) {
    Painter pen = Shapes.square(painter);
    int last = pen.width() - 1;
    Shapes.line(pen, 0, 0, last, last);
    Shapes.line(pen, 0, last, last, 0);
  }
}
