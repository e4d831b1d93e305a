package pilotlight.compositor.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilotlight.api.TimeSource;
import pilotlight.foundation.retry.FaultLog;

/** One panel's unsent events, its last error and its present faults. Thread-safe. */
public final class Journal {
  /** Enough for every alarm of a screen to come and go between two steps. */
  private static final int MOST_EVENTS = 512;

  private static final int LONGEST_ERROR = 1000;
  private static final Logger LOG = LoggerFactory.getLogger(Journal.class);

  private final String panel;
  private final TimeSource time;
  private final Deque<TimedEvent> events = new ArrayDeque<>();
  private final Map<String, FaultLog> faults = new ConcurrentSkipListMap<>();
  private volatile @Nullable String lastError;
  private volatile String role = "";

  public Journal(String panel, TimeSource time) {
    this.panel = panel;
    this.time = time;
  }

  public String panel() {
    return panel;
  }

  /** Takes the role that the operator's events name from now on; empty for none. */
  public void setRole(String held) {
    role = held;
  }

  /** Queues an event with the time. In a flood the oldest give way. */
  public void event(PanelEvent event) {
    event(event, event.isByOperator() ? role : "");
  }

  /** Queues an event of something that was begun earlier, in the role that was held then. */
  public synchronized void event(PanelEvent event, String heldThen) {
    if (events.size() == MOST_EVENTS) {
      events.removeFirst();
    }
    events.addLast(new TimedEvent(event, time.now(), heldThen));
  }

  /** Removes and returns the events, oldest first. */
  public synchronized List<TimedEvent> takeEvents() {
    List<TimedEvent> taken = List.copyOf(events);
    events.clear();
    return taken;
  }

  /** Logs something that works, but not as its author meant. */
  public void warn(String message) {
    LOG.warn("{}", message);
  }

  /** Notes an error that somebody else logs. */
  public void error(String message) {
    lastError =
        message.length() > LONGEST_ERROR ? message.substring(0, LONGEST_ERROR) + "..." : message;
  }

  public Optional<String> lastError() {
    return Optional.ofNullable(lastError);
  }

  /** Notes and logs that a subject, such as a file, is faulty until {@link #cured}. */
  public void fault(String subject, String message) {
    error(message);
    faults.computeIfAbsent(subject, any -> new FaultLog(LOG, time)).failed(message);
  }

  /** Does what {@link #fault} does, and logs it however many have come before. */
  public void faultAnew(String subject, String message) {
    faults.remove(subject);
    fault(subject, message);
  }

  /** Ends a subject's fault, if it has one. */
  public void cured(String subject) {
    FaultLog log = faults.get(subject);
    if (log != null) {
      log.recovered("Panel " + panel + ": the " + subject + " is in order again.");
    }
  }

  /** Returns the present faults. */
  public List<String> faults() {
    List<String> present = new ArrayList<>();
    for (FaultLog log : faults.values()) {
      log.fault().ifPresent(present::add);
    }
    return present;
  }
}
