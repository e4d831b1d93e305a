package pilotlight.web.live;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pilotlight.api.TimeSource;
import pilotlight.api.graphics.Point;
import pilotlight.api.simulation.SimulatedPanel;
import pilotlight.foundation.retry.Routine;

/**
 * The fingers that browsers hold on emulated glass. A page repeats a press while it lasts, and one
 * that is not repeated is lifted: a tab that closes must not leave a finger down. Thread-safe.
 */
public final class Fingers implements AutoCloseable {
  static final Duration LEASE = Duration.ofSeconds(3);

  private record Finger(SimulatedPanel module, int number) {}

  private final TimeSource time;
  private final Map<Finger, Long> pressedAt = new HashMap<>();

  /** Started by the first press, since a gateway with real panels never has one. */
  private volatile @Nullable Routine reaper;

  public Fingers(TimeSource time) {
    this.time = time;
  }

  synchronized void press(SimulatedPanel module, int number, Point point) {
    pressedAt.put(new Finger(module, number), time.nanos());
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
    if (pressedAt.remove(new Finger(module, number)) != null) {
      module.release(number);
    }
  }

  /** Lifts the fingers whose lease is over, and returns the time until it should look again. */
  synchronized Duration liftAbandoned() {
    liftOlderThan(LEASE);
    return pressedAt.isEmpty() ? Duration.ofDays(1) : LEASE.dividedBy(10);
  }

  /** Lifts all fingers. */
  @Override
  public void close() {
    Routine routine = reaper;
    if (routine != null) {
      routine.close();
    }
    liftOlderThan(Duration.ZERO);
  }

  private synchronized void liftOlderThan(Duration age) {
    for (Map.Entry<Finger, Long> held : Map.copyOf(pressedAt).entrySet()) {
      if (time.nanos() - held.getValue() >= age.toNanos()) {
        release(held.getKey().module(), held.getKey().number());
      }
    }
  }
}
