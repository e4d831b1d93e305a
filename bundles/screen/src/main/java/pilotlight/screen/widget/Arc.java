package pilotlight.screen.widget;

import java.util.ArrayList;
import java.util.List;
import pilotlight.api.graphics.Size;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.paint.Shapes;
import pilotlight.screen.paint.Tones;

/** The pixels of a gauge's ring, which is open at the bottom, each with its place along it. */
final class Arc {
  /** In radians: two thirds of a turn. */
  private static final double SWEEP = Math.PI * 4 / 3;

  private record Pixel(short x, short y, short coverage, float along) {}

  private final int radius;
  private final List<Pixel> pixels = new ArrayList<>();

  Arc(int radius) {
    this.radius = radius;
    for (short y = 0; y < height(radius); y++) {
      for (short x = 0; x < 2 * radius; x++) {
        double right = x + 0.5 - radius;
        double up = radius - y - 0.5;
        double depth = radius - Shapes.length(right, up);
        int coverage = Shapes.coverage(depth) - Shapes.coverage(depth - thickness());
        if (coverage > 0) {
          float along = (float) ((Math.atan2(right, up) + SWEEP / 2) * radius);
          pixels.add(new Pixel(x, y, (short) coverage, along));
        }
      }
    }
  }

  static int radiusIn(Size room) {
    return Math.min(room.width() / 2, room.height() * 2 / 3);
  }

  static int height(int radius) {
    return (3 * radius + 1) / 2;
  }

  int radius() {
    return radius;
  }

  int thickness() {
    return Math.max(2, (radius + 3) / 7);
  }

  void draw(Painter painter, Scale.Position position) {
    double length = SWEEP * radius;
    double end = position.share() * length;
    int track = painter.with(Tones.WHITE).weak(20).ink();
    int mark = painter.with(Tones.WHITE).ink();
    int gap = painter.inverse().ink();
    for (Pixel pixel : pixels) {
      double along = pixel.along();
      int color = Tones.mix(track, painter.ink(), end == 0 ? 0 : Shapes.coverage(end - along));
      for (double at : position.marks()) {
        int share = Shapes.coverage(0.7 - Math.abs(along - at * length));
        color = Tones.mix(color, at * length < end ? gap : mark, share);
      }
      int inside = Shapes.coverage(Math.min(along, length - along));
      painter.blend(pixel.x(), pixel.y(), color, pixel.coverage() * inside / 255);
    }
  }
}
