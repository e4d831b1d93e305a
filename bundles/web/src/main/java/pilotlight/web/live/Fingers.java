package pilotlight.web.live;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pilotlight.api.TimeSource;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Size;
import pilotlight.api.simulation.SimulatedPanel;
import pilotlight.foundation.retry.Routine;

/**
 * The fingers that browsers hold on emulated glass. A page repeats a press while it lasts, and one
 * that is not repeated slides away and is lifted: a tab that closes must neither leave a finger
 * down nor press the button under it. Thread-safe.
 */
public final class Fingers implements AutoCloseable {
  static final Duration LEASE = Duration.ofSeconds(3);

  /** Time for the touch driver to see that a finger has slid away. */
  static final Duration SLIDE = Duration.ofMillis(300);

  private record Finger(SimulatedPanel module, int number) {}

  private record Hold(Point point, long since, boolean abandoned) {}

  private final TimeSource time;
  private final Map<Finger, Hold> held = new HashMap<>();

  /** Started by the first press, since a gateway with real panels never has one. */
  private volatile @Nullable Routine reaper;

  public Fingers(TimeSource time) {
    this.time = time;
  }

  synchronized void press(SimulatedPanel module, int number, Point point) {
    held.put(new Finger(module, number), new Hold(point, time.nanos(), false));
    module.press(number, point);
    Routine routine = reaper;
    if (routine == null) {
      routine = new Routine("web-fingers", this::liftAbandoned);
      reaper = routine;
      routine.start();
    }
    routine.wake();
  }

  synchronized void release(SimulatedPanel module, int number) {
    if (held.remove(new Finger(module, number)) != null) {
      module.release(number);
    }
  }

  /** Lifts all fingers at once. */
  @Override
  public void close() {
    Routine routine = reaper;
    if (routine != null) {
      routine.close();
    }
    synchronized (this) {
      Set.copyOf(held.keySet()).forEach(finger -> release(finger.module(), finger.number()));
    }
  }

  /** Returns the time until it should look again. */
  private synchronized Duration liftAbandoned() {
    Map.copyOf(held).forEach(this::review);
    return held.isEmpty() ? Duration.ofDays(1) : SLIDE;
  }

  private void review(Finger finger, Hold hold) {
    if (time.nanos() - hold.since() < (hold.abandoned() ? SLIDE : LEASE).toNanos()) {
      return;
    }
    if (hold.abandoned()) {
      release(finger.module(), finger.number());
    } else {
      Point away = farthestCorner(hold.point(), finger.module().picture().size());
      finger.module().press(finger.number(), away);
      held.put(finger, new Hold(away, time.nanos(), true));
    }
  }

  private static Point farthestCorner(Point from, Size glass) {
    return new Point(
        from.x() < glass.width() / 2 ? glass.width() - 1 : 0,
        from.y() < glass.height() / 2 ? glass.height() - 1 : 0);
  }
}
