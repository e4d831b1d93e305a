package pilotlight.touch.ft5426.gesture;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pilotlight.api.graphics.Point;
import pilotlight.api.touch.Gesture;
import pilotlight.api.touch.Gesture.Kind;
import pilotlight.api.touch.Touch;

/** All that happens from the first finger's going down until the last has lifted. */
final class Movement {
  /** A swipe must go this many times further along its axis than across it. */
  private static final double STRAIGHTNESS = 1.5;

  private final Point start;
  private final long since;
  private final Map<Integer, Point> fingers = new HashMap<>();
  private Point last;
  private int mostFingers;
  private boolean wandered;
  private @Nullable Point pinchCentre;
  private double firstSpan;
  private double span;

  Movement(Point start, long since) {
    this.start = start;
    this.last = start;
    this.since = since;
  }

  void follow(Touch touch) {
    switch (touch.phase()) {
      case DOWN, MOVE -> fingers.put(touch.finger(), touch.point());
      case UP, CANCEL -> fingers.remove(touch.finger());
    }
    mostFingers = Math.max(mostFingers, fingers.size());
    last = touch.point();
    wandered |= distance(start, last) > Touch.SLOP;
    if (fingers.size() == 2) {
      List<Point> pair = List.copyOf(fingers.values());
      Point a = pair.get(0);
      Point b = pair.get(1);
      span = distance(a, b);
      if (touch.phase() == Touch.Phase.DOWN) {
        pinchCentre = new Point((a.x() + b.x()) / 2, (a.y() + b.y()) / 2);
        firstSpan = span;
      }
    }
  }

  /** Returns where it began: under the first finger, or between the two of a pinch. */
  Point origin() {
    return pinchCentre == null ? start : pinchCentre;
  }

  long since() {
    return since;
  }

  boolean isOver() {
    return fingers.isEmpty();
  }

  /** Tells whether it is one finger that has kept to its place. */
  boolean isPress() {
    return mostFingers == 1 && !wandered;
  }

  /** Returns the swipe or pinch that it was, if it went far enough and was clear enough. */
  Optional<Gesture> asStroke(int travel) {
    int dx = last.x() - start.x();
    int dy = last.y() - start.y();
    int along = Math.max(Math.abs(dx), Math.abs(dy));
    int across = Math.min(Math.abs(dx), Math.abs(dy));
    if (mostFingers == 1 && along >= travel && along >= STRAIGHTNESS * across) {
      return Optional.of(new Gesture(swipeAlong(new Point(dx, dy)), origin()));
    }
    if (mostFingers == 2 && Math.abs(span - firstSpan) >= travel) {
      return Optional.of(new Gesture(span > firstSpan ? Kind.ZOOM_IN : Kind.ZOOM_OUT, origin()));
    }
    return Optional.empty();
  }

  static Kind swipeAlong(Point step) {
    if (Math.abs(step.x()) > Math.abs(step.y())) {
      return step.x() < 0 ? Kind.SWIPE_LEFT : Kind.SWIPE_RIGHT;
    }
    return step.y() < 0 ? Kind.SWIPE_UP : Kind.SWIPE_DOWN;
  }

  static double distance(Point a, Point b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y());
  }
}
