package pilotlight.compositor.layer;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Size;

/** The frame that layers are drawn on, and which of them it holds. */
final class Picture {
  private record Drawing(Frame frame, List<Layer> layers) {}

  private @Nullable Drawing finished;

  /** Returns the frame, unless it holds these layers already. */
  Optional<Redrawn> show(List<Layer> layers, Size size) {
    Drawing before = finished;
    // Should the drawing break off, the next starts from nothing.
    finished = null;
    if (before == null || !before.frame().size().equals(size)) {
      Redrawn first = draw(layers, new Frame(size));
      finished = new Drawing(first.picture(), layers);
      return Optional.of(first);
    }
    Optional<Redrawn> drawn = update(before, layers);
    finished = new Drawing(before.frame(), layers);
    return drawn;
  }

  private static Optional<Redrawn> update(Drawing before, List<Layer> layers) {
    if (isLonePage(layers, before.layers(), 1)) {
      return Optional.of(((PageLayer) layers.get(0)).drawChanges(before.frame()));
    }
    return isLonePage(layers, before.layers(), 0) || layers.equals(before.layers())
        ? Optional.empty()
        : Optional.of(draw(layers, before.frame()));
  }

  private static Redrawn draw(List<Layer> layers, Frame frame) {
    Paint.clear(frame);
    for (Layer layer : layers) {
      layer.draw(frame);
    }
    return new Redrawn(frame, 0, frame.size().height());
  }

  /** Tells whether two pictures show nothing but one page, so many versions apart. */
  private static boolean isLonePage(List<Layer> next, List<Layer> before, int versions) {
    return next.size() == 1
        && before.size() == 1
        && next.get(0) instanceof PageLayer page
        && page.follows(before.get(0), versions);
  }
}
