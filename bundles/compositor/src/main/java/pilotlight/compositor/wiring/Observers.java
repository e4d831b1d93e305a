package pilotlight.compositor.wiring;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import pilotlight.api.TimeSource;
import pilotlight.api.panel.PanelObserver;
import pilotlight.compositor.time.Tick;
import pilotlight.foundation.retry.FaultLog;

/** Those who hear from the panels. Thread-safe. */
public final class Observers {
  private static final Duration SWAP = Duration.ofSeconds(5);

  private final List<PanelObserver> all = new CopyOnWriteArrayList<>();
  private final TimeSource time;
  private final Runnable changed;
  private final FaultLog faults;
  private volatile @Nullable Long leftAt;

  Observers(TimeSource time, Runnable changed) {
    this.time = time;
    this.changed = changed;
    this.faults = new FaultLog(LoggerFactory.getLogger(Observers.class), time);
  }

  /** Adds an observer. */
  public void add(PanelObserver observer) {
    all.add(observer);
    leftAt = null;
    changed.run();
  }

  /** Removes an observer. */
  public void remove(PanelObserver observer) {
    leftAt = time.nanos();
    all.remove(observer);
  }

  /** Tells whether one has just left, so that news which must not be lost should wait. */
  public boolean awaitSuccessor(Tick tick) {
    Long since = leftAt;
    return since != null && !tick.hasPassed(SWAP, since);
  }

  /** Tells each. One that throws harms no other. */
  public void tell(Consumer<PanelObserver> news) {
    for (PanelObserver observer : all) {
      try {
        news.accept(observer);
      } catch (RuntimeException | LinkageError e) {
        faults.failed(observer.getClass().getName() + " failed on news of a panel: " + e);
      }
    }
  }
}
