package pilotlight.screen.view;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Point;
import pilotlight.api.tag.Readings;
import pilotlight.api.touch.Touch;
import pilotlight.screen.paint.Shapes;
import pilotlight.screen.part.Control;

/** Turns touches into presses: one finger, that comes up inside its control without straying. */
final class Fingers {
  /** A control that is under a finger, and whether it can still be operated. */
  record Target(Control control, Box box, Predicate<Readings> operable) {}

  private record Press(Target target, Point start) {}

  private final Set<Integer> down = new HashSet<>();
  private @Nullable Press press;

  /** Follows a touch. {@code finder} names the control at a point. */
  void follow(Touch touch, Function<Point, Optional<Target>> finder, Readings tags) {
    Point at = touch.point();
    if (touch.phase() == Touch.Phase.DOWN) {
      down.add(touch.finger());
      cancel();
      if (down.size() == 1) {
        finder.apply(at).ifPresent(target -> begin(target, at));
      }
      return;
    }
    boolean known =
        touch.phase() == Touch.Phase.MOVE
            ? down.contains(touch.finger())
            : down.remove(touch.finger());
    if (press == null || !known) {
      return;
    }
    Target target = press.target();
    boolean strayed =
        Shapes.length(at.x() - press.start().x(), at.y() - press.start().y()) > Touch.SLOP;
    if (strayed || touch.phase() == Touch.Phase.CANCEL) {
      cancel();
    } else if (touch.phase() == Touch.Phase.UP
        && target.box().contains(at)
        && target.operable().test(tags)) {
      press = null;
      target.control().release(tags);
    } else if (touch.phase() == Touch.Phase.UP) {
      cancel();
    }
  }

  boolean isPressing() {
    return press != null;
  }

  /** Voids the press. The finger presses nothing until it comes down again. */
  void cancel() {
    if (press != null) {
      press.target().control().cancel();
      press = null;
    }
  }

  /** Forgets all fingers, whose ends may never be told. */
  void reset() {
    cancel();
    down.clear();
  }

  private void begin(Target target, Point at) {
    press = new Press(target, at);
    target.control().press(new Point(at.x() - target.box().x(), at.y() - target.box().y()));
  }
}
