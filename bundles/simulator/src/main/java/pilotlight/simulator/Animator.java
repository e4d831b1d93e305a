package pilotlight.simulator;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pilotlight.foundation.retry.Routine;

/** Keeps the watchers of a scrolling glass looking. Its thread starts with the first scroll. */
final class Animator implements AutoCloseable {
  private static final Duration FRAME = Duration.ofMillis(100);
  private static final Duration NOTHING_MOVES = Duration.ofDays(1);

  private final Set<EmulatedPanel> moving = new HashSet<>();
  private @Nullable Routine routine;
  private boolean closed;

  /** Follows a module for as long as it lives. */
  void follow(EmulatedPanel module) {
    module.watch(() -> notice(module));
  }

  @Override
  public void close() {
    Routine running;
    synchronized (this) {
      closed = true;
      running = routine;
    }
    if (running != null) {
      running.close();
    }
  }

  private synchronized void notice(EmulatedPanel module) {
    if (closed || !module.isScrolling() || !moving.add(module)) {
      return;
    }
    if (routine == null) {
      routine = new Routine("simulator", this::step);
      routine.start();
    } else {
      routine.wake();
    }
  }

  private Duration step() {
    List<EmulatedPanel> modules = stillMoving();
    modules.forEach(EmulatedPanel::stir);
    return modules.isEmpty() ? NOTHING_MOVES : FRAME;
  }

  private synchronized List<EmulatedPanel> stillMoving() {
    moving.removeIf(module -> !module.isScrolling());
    return List.copyOf(moving);
  }
}
