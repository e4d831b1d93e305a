package pilotlight.simulator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilotlight.api.simulation.SimulatedPanel.History;

/** What one display module has been through, in bounded memory. Its module guards it. */
final class Journal {
  private static final Logger LOG = LoggerFactory.getLogger(Journal.class);
  private static final int MOST_ERRORS = 20;
  private static final int MOST_EVENTS = 1000;

  private final String panel;
  private final List<String> errors = new ArrayList<>();
  private final Deque<String> events = new ArrayDeque<>();
  private int resets;
  private int switchOffs;
  private long bytes;

  Journal(String panel) {
    this.panel = panel;
  }

  void event(String event) {
    if (events.size() == MOST_EVENTS) {
      events.removeFirst();
    }
    events.add(event);
  }

  void error(String error) {
    if (errors.size() < MOST_ERRORS && !errors.contains(error)) {
      errors.add(error);
      LOG.error("Protocol error on simulated panel {}: {}", panel, error);
    }
  }

  void countReset() {
    resets++;
  }

  void countSwitchOff() {
    switchOffs++;
  }

  void countByte() {
    bytes++;
  }

  List<String> takeEvents() {
    List<String> taken = List.copyOf(events);
    events.clear();
    return taken;
  }

  void forgetErrors() {
    errors.clear();
  }

  History history() {
    return new History(resets, switchOffs, bytes, List.copyOf(errors));
  }
}
