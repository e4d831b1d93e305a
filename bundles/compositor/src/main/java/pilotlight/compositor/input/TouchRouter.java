package pilotlight.compositor.input;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Point;
import pilotlight.api.touch.Gesture;
import pilotlight.api.touch.Touch;
import pilotlight.compositor.access.Operator;
import pilotlight.compositor.alarm.Alarm;
import pilotlight.compositor.layer.Composer;
import pilotlight.compositor.layer.Layer;
import pilotlight.compositor.layer.PageLayer;
import pilotlight.compositor.report.Journal;
import pilotlight.compositor.scene.Pager;

/**
 * Gives a movement, from the first finger down to the last finger up, to the layer that was seen
 * where it began. If that layer goes or is covered, the rest of the movement does nothing.
 */
public final class TouchRouter {

  /** A second tap this soon was meant for what the first has taken away. */
  static final Duration DOUBLE_TAP = Duration.ofMillis(300);

  private record Removed(Box box, long at) {}

  private final Composer composer;

  private final Pager pager;
  private final Supplier<List<Alarm>> alarms;
  private final Operator operator;
  private final Waking waking;
  private final Journal journal;
  private final Set<Integer> fingers = new HashSet<>();

  private @Nullable Layer target;
  private @Nullable Removed removed;
  private Point start = new Point(0, 0);
  private boolean strayed;

  /** Where the page lay when the last movement began. It may have shifted before the gesture. */
  private Box content = new Box(0, 0, 1, 1);

  /** Whether the last movement was on a panel at rest. Its gesture may come after its end. */
  private boolean onlyWakes = true;

  /** Whether the last movement began on a PIN pad. */
  private boolean secret;

  /** Takes the picture's layers, and what a swipe depends on. */
  public TouchRouter(
      Composer composer,
      Pager pager,
      Supplier<List<Alarm>> alarms,
      Operator operator,
      Waking waking,
      Journal journal) {
    this.composer = composer;

    this.pager = pager;
    this.alarms = alarms;
    this.operator = operator;
    this.waking = waking;
    this.journal = journal;
  }

  boolean isFingerDown() {
    return !fingers.isEmpty();
  }

  /** Does as {@link Input#pictureShown} says. */
  boolean pictureShown(boolean inUse) {
    waking.pictureShown(inUse);
    if (target == null) {
      return false;
    }
    Optional<Object> there = composer.layerAt(start).map(Layer::identity);
    boolean ends = !(inUse && there.equals(Optional.of(target.identity())));
    if (ends) {
      abandon();
    }
    return ends;
  }

  boolean showsSecret() {
    return composer.secretArea().isPresent();
  }

  void forgetFingers() {
    fingers.clear();
    abandon();
  }

  void touched(Touch touch, long at) {
    operator.used(Operator.Means.TOUCH, at);
    if (touch.phase() == Touch.Phase.DOWN) {
      strayed = isFingerDown();
      if (!isFingerDown()) {
        begin(touch.point(), at);
      }
      fingers.add(touch.finger());
    } else if (!fingers.contains(touch.finger())) {
      return;
    }
    Point point = touch.point();
    strayed |= Math.hypot(point.x() - start.x(), point.y() - start.y()) > Touch.SLOP;
    strayed |= touch.phase() == Touch.Phase.CANCEL;
    give(touch, at);
    if (touch.phase() == Touch.Phase.UP || touch.phase() == Touch.Phase.CANCEL) {
      fingers.remove(touch.finger());
      target = isFingerDown() ? target : null;
    }
  }

  void gestured(Gesture gesture, long at) {
    Optional<Layer> base = composer.base();
    if (onlyWakes || base.isEmpty()) {
      return;
    }
    Point point = within(content, gesture.point());
    int x = Math.max(0, Math.min(content.width() - 1, point.x()));
    int y = Math.max(0, Math.min(content.height() - 1, point.y()));
    if (!secret) {
      journal.event(new GestureEvent(gesture.kind(), x, y));
    }
    if (base.get() instanceof PageLayer) {
      pageFor(gesture.kind()).ifPresent(page -> pager.turn(page, "swipe", at));
    }
  }

  private Optional<String> pageFor(Gesture.Kind gesture) {
    return switch (gesture) {
      case SWIPE_LEFT -> Optional.of(Pager.NEXT).filter(any -> pager.turnsBySwipe());
      case SWIPE_RIGHT -> Optional.of(Pager.PREVIOUS).filter(any -> pager.turnsBySwipe());
      case SWIPE_DOWN ->
          alarms.get().isEmpty() || pager.page().listsAlarms()
              ? Optional.empty()
              : Optional.of(pager.alarmList());
      default -> Optional.empty();
    };
  }

  private void begin(Point point, long at) {
    onlyWakes = waking.onlyWakes(at);
    secret = showsSecret();
    start = point;
    composer.base().ifPresent(layer -> content = layer.box());
    boolean again =
        removed != null
            && at - removed.at() < DOUBLE_TAP.toNanos()
            && removed.box().contains(point);
    target = onlyWakes || again ? null : composer.layerAt(point).orElse(null);
  }

  private void give(Touch touch, long at) {
    if (target == null) {
      return;
    }
    target.touch(touch, at);
    if (touch.phase() == Touch.Phase.UP && !strayed && target.press("touch")) {
      removed = new Removed(target.box(), at);
    }
  }

  private void abandon() {
    if (target != null) {
      target.cancelTouch();
    }
    target = null;
  }

  private static Point within(Box box, Point point) {
    return new Point(point.x() - box.x(), point.y() - box.y());
  }
}
