package pilotlight.screen.widget;

import org.jspecify.annotations.Nullable;
import pilotlight.api.tag.Readings;
import pilotlight.screen.document.Parsers;
import pilotlight.screen.paint.Marks;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.paint.Shapes;
import pilotlight.screen.paint.Tones;
import pilotlight.screen.part.Indicator;
import pilotlight.screen.part.Keys;
import pilotlight.screen.part.Part;
import pilotlight.screen.part.ViewContext;

/** {@code bar}: a value as a length. */
public final class BarWidget implements Indicator {
  private static final int HEIGHT = 7;

  /** Which way a bar grows. */
  private enum Direction {
    RIGHT,
    UP
  }

  private final Scale scale;
  private final @Nullable Direction direction;

  /** Reads the keys. */
  public BarWidget(Keys keys) {
    scale = Scale.read(keys);
    direction = keys.fields().get("direction", Parsers.choice(Direction.class)).orElse(null);
  }

  @Override
  public int height() {
    return direction == Direction.UP ? SHARE : HEIGHT;
  }

  @Override
  public Part build(ViewContext context) {
    return this::draw;
  }

  private void draw(Painter painter, Readings tags) {
    boolean up = direction == null ? painter.height() > painter.width() : direction == Direction.UP;
    Scale.Position position = scale.locate(tags);
    boolean framed = Math.min(painter.width(), painter.height()) >= HEIGHT;
    if (framed) {
      Shapes.outline(painter.with(Tones.WHITE).weak(40), 0, 1);
    } else {
      painter.weak(20).fill();
    }
    Painter track = framed ? painter.inset(2, 2) : painter;
    int length = up ? track.height() : track.width();
    int filled = (int) Math.round(position.share() * length);
    stretch(track, up, 0, filled);
    for (double mark : position.marks()) {
      int at = Math.min(length - 1, (int) Math.round(mark * length));
      stretch(at < filled ? track.inverse() : track.with(Tones.WHITE).weak(70), up, at, 1);
    }
    Marks.quality(painter, position.quality());
  }

  private static void stretch(Painter track, boolean up, int from, int length) {
    if (up) {
      track.fill(0, track.height() - from - length, track.width(), length);
    } else {
      track.fill(from, 0, length, track.height());
    }
  }
}
