package pilotlight.compositor.wiring;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;
import pilotlight.api.TimeSource;
import pilotlight.api.panel.PanelObserver;
import pilotlight.foundation.retry.FaultLog;

/** Those who hear from the panels. Thread-safe. */
public final class Observers {
  private static final int MOST_KEPT = 500;

  private final List<PanelObserver> all = new CopyOnWriteArrayList<>();
  private final FaultLog faults;

  /** Alarm events that no relay was there for, as at the start or during its swap. */
  private final Deque<Consumer<PanelObserver>> kept = new ArrayDeque<>();

  Observers(TimeSource time) {
    this.faults = new FaultLog(LoggerFactory.getLogger(Observers.class), time);
  }

  /** Adds an observer. */
  public synchronized void add(PanelObserver observer) {
    all.add(observer);
    while (!kept.isEmpty() && observer.relaysEvents()) {
      tell(observer, kept.removeFirst());
    }
  }

  /** Removes an observer. It gets no event after this. */
  public synchronized void remove(PanelObserver observer) {
    all.remove(observer);
  }

  /** Gives an event to each. */
  public synchronized void event(String panel, Map<String, Object> event) {
    Consumer<PanelObserver> news = observer -> observer.event(panel, event);
    tell(news);
    if ("alarm".equals(event.get("type")) && all.stream().noneMatch(PanelObserver::relaysEvents)) {
      if (kept.size() == MOST_KEPT) {
        kept.removeFirst();
      }
      kept.addLast(news);
    }
  }

  /** Tells each. One that throws harms no other. */
  public void tell(Consumer<PanelObserver> news) {
    all.forEach(observer -> tell(observer, news));
  }

  private void tell(PanelObserver observer, Consumer<PanelObserver> news) {
    try {
      news.accept(observer);
    } catch (RuntimeException | LinkageError e) {
      faults.failed(observer.getClass().getName() + " failed on news of a panel: " + e);
    }
  }
}
