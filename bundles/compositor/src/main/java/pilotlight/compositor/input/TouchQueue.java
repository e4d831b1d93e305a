package pilotlight.compositor.input;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pilotlight.api.Registration;
import pilotlight.api.TimeSource;
import pilotlight.api.display.Geometry;
import pilotlight.api.touch.Gesture;
import pilotlight.api.touch.Touch;
import pilotlight.api.touch.TouchListener;
import pilotlight.api.touch.Touchscreen;

/** Brings touches from the sensor's thread to the loop's, in order and never late. */
public final class TouchQueue implements AutoCloseable {
  private static final int MOST_WAITING = 256;

  /** A press that has waited this long is no longer what the operator wants. */
  private static final Duration TOO_LATE = Duration.ofSeconds(2);

  private final TimeSource time;
  private final Runnable wake;
  private final Deque<Waiting> waiting = new ArrayDeque<>();
  private boolean lost;

  // The loop's thread owns these.
  private @Nullable Touchscreen sensor;
  private @Nullable Registration listening;
  private @Nullable Geometry oriented;
  private boolean secret;

  private record Waiting(Object event, long since) {}

  /** Runs {@code wake} whenever there is something to deliver. */
  public TouchQueue(TimeSource time, Runnable wake) {
    this.time = time;
    this.wake = wake;
  }

  /** Listens to the sensor that is there now, and tells it how the picture lies. */
  void follow(Optional<Touchscreen> present, Geometry geometry) {
    if (!present.equals(Optional.ofNullable(sensor))) {
      close();
      sensor = present.orElse(null);
      listening = present.map(next -> next.listen(new SensorListener())).orElse(null);
    }
    if (sensor != null && !geometry.equals(oriented)) {
      oriented = geometry;
      sensor.orient(geometry);
    }
  }

  /** Tells the sensor whether the touches to come enter a PIN. */
  void setSecret(boolean next) {
    if (sensor != null && next != secret) {
      secret = next;
      sensor.setSecret(next);
    }
  }

  /** Gives the router all that is waiting, and tells whether there was anything. */
  boolean deliver(TouchRouter router) {
    List<Waiting> taken;
    boolean broken;
    synchronized (this) {
      if (waiting.isEmpty() && !lost) {
        return false;
      }
      taken = List.copyOf(waiting);
      broken = lost;
      waiting.clear();
      lost = false;
    }
    if (broken) {
      router.forgetFingers();
    }
    for (Waiting next : taken) {
      if (time.nanos() - next.since() > TOO_LATE.toNanos()) {
        router.forgetFingers();
      } else if (next.event() instanceof Touch touch) {
        router.touched(touch, next.since());
      } else if (next.event() instanceof Gesture gesture) {
        router.gestured(gesture, next.since());
      }
    }
    return !taken.isEmpty();
  }

  /** Stops listening. Fingers that are down are forgotten. */
  @Override
  public void close() {
    setSecret(false);
    if (listening != null) {
      listening.close();
      dropAll();
      wake.run();
    }
    listening = null;
    sensor = null;
    oriented = null;
  }

  private synchronized void dropAll() {
    waiting.clear();
    lost = true;
  }

  private void add(Object event) {
    synchronized (this) {
      if (waiting.size() == MOST_WAITING) {
        dropAll();
      }
      waiting.addLast(new Waiting(event, time.nanos()));
    }
    wake.run();
  }

  private final class SensorListener implements TouchListener {
    @Override
    public void touched(Touch touch) {
      add(touch);
    }

    @Override
    public void gestured(Gesture gesture) {
      add(gesture);
    }
  }
}
