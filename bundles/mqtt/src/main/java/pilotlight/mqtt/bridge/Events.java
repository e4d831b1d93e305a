package pilotlight.mqtt.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.slf4j.LoggerFactory;
import pilotlight.foundation.json.Json;
import pilotlight.mqtt.link.Link;

/**
 * The {@code event/} topics. Alarm events are held until the broker has taken them, and keep their
 * order. The others tell what an operator is doing now, and are dropped offline. Thread-safe.
 */
final class Events {
  static final int MOST_HELD = 500;

  private static final String NOTE_FORMAT = "1";

  private static final class Held {
    final String panel;
    final String json;
    boolean underWay;

    Held(String panel, String json) {
      this.panel = panel;
      this.json = json;
    }
  }

  private final Link link;
  private final Deque<Held> held = new ArrayDeque<>();
  private int dropped;

  /** The connection over which everything that is under way went. */
  private long session;

  Events(Link link) {
    this.link = link;
  }

  void add(String panel, Map<String, Object> event) {
    if ("alarm".equals(String.valueOf(event.get("type")))) {
      hold(new Held(panel, Json.text(event)));
      flush();
    } else {
      link.report("event/" + panel, Json.bytes(event), false);
    }
  }

  /** Sends what is held, if there is a connection. */
  synchronized void flush() {
    long now = link.connection().session();
    if (now == 0) {
      return;
    }
    if (dropped > 0) {
      LoggerFactory.getLogger(Bridge.class)
          .warn("The {} oldest alarm events were dropped while the broker was away.", dropped);
      dropped = 0;
    }
    boolean fresh = now != session;
    session = now;
    for (Held event : List.copyOf(held)) {
      if (fresh || !event.underWay) {
        event.underWay = true;
        link.report("event/" + event.panel, event.json.getBytes(UTF_8), false)
            .whenComplete((taken, failure) -> settle(event, now, failure == null));
      }
    }
  }

  /** Returns what is held, for a successor: the format, then a line each for panel and event. */
  synchronized byte[] handOver() {
    StringBuilder note = new StringBuilder(NOTE_FORMAT);
    held.forEach(event -> note.append('\n').append(event.panel).append('\n').append(event.json));
    return note.toString().getBytes(UTF_8);
  }

  void takeOver(byte[] note) {
    String[] lines = new String(note, UTF_8).split("\n", -1);
    for (int i = 1; lines[0].equals(NOTE_FORMAT) && i + 1 < lines.length; i += 2) {
      hold(new Held(lines[i], lines[i + 1]));
    }
  }

  private synchronized void hold(Held event) {
    if (held.size() == MOST_HELD) {
      dropped += held.removeFirst().underWay ? 0 : 1;
    }
    held.addLast(event);
  }

  private synchronized void settle(Held event, long sentOver, boolean taken) {
    if (taken) {
      held.remove(event);
    } else if (sentOver == session) {
      event.underWay = false;
    }
  }
}
