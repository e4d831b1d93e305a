package pilotlight.compositor.alarm;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import pilotlight.api.RefusedException;
import pilotlight.api.TimeSource;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.Readings;
import pilotlight.compositor.report.Journal;
import pilotlight.compositor.time.Tick;
import pilotlight.foundation.text.Quote;
import pilotlight.foundation.text.Spelling;
import pilotlight.screen.model.AlarmChange.Kind;
import pilotlight.screen.model.AlarmDefinition;
import pilotlight.screen.model.AlarmRow;
import pilotlight.screen.model.Template;
import pilotlight.screen.model.Truth;

/**
 * One panel's alarms. Thread-safe: they are judged on the thread that brings a value, so that a
 * spike between two frames is not missed.
 */
public final class Alarms {
  /** Stands for every alarm where an id is expected. */
  public static final String ALL = "all";

  private static final Comparator<Alarm> BY_URGENCY =
      Comparator.comparing((Alarm alarm) -> !alarm.state().awaitsOperator())
          .thenComparing(Alarm::priority, Comparator.reverseOrder())
          .thenComparing(Alarm::state);

  private final Journal journal;
  private final TimeSource time;
  private final Map<String, AlarmDefinition> definitions = new LinkedHashMap<>();
  private final Map<String, Long> pendingSince = new HashMap<>();

  /** Oldest first, which the wall clock cannot be trusted to tell. */
  private final Map<String, Alarm> raised = new LinkedHashMap<>();

  /** Stored states that wait for a screen with their alarms. Only safe mode has any. */
  private final Map<String, Alarm> dormant = new LinkedHashMap<>();

  private final AlarmHistory history = new AlarmHistory();
  private Readings tags = name -> Reading.UNSEEN;
  private volatile List<Alarm> listed = List.of();

  public Alarms(Journal journal, TimeSource time) {
    this.journal = journal;
    this.time = time;
  }

  /** Takes a screen's alarms. One that keeps its id keeps its state; one that is gone ends. */
  public synchronized void define(List<AlarmDefinition> next, Readings readings) {
    definitions.clear();
    next.forEach(definition -> definitions.put(definition.id(), definition));
    tags = readings;
    pendingSince.keySet().retainAll(definitions.keySet());
    for (Alarm alarm : List.copyOf(dormant.values())) {
      if (definitions.containsKey(alarm.id())) {
        raised.put(alarm.id(), alarm);
        dormant.remove(alarm.id());
      }
    }
    for (Alarm alarm : List.copyOf(raised.values())) {
      AlarmDefinition now = definitions.get(alarm.id());
      if (now == null) {
        change(alarm.in(AlarmState.NORMAL), Kind.REMOVED, "removed");
      } else {
        AlarmState state = alarm.state().under(now.acknowledgement());
        Alarm kept = new Alarm(now.id(), state, now.priority(), alarm.text(), alarm.raised());
        raised.put(now.id(), kept);
        if (state != alarm.state()) {
          publish(kept, "screen");
        }
      }
    }
    list();
    judge();
  }

  /** Looks at the tags as they are now. */
  public synchronized void judge() {
    Readings readings = tags.snapshot();
    for (AlarmDefinition definition : definitions.values()) {
      Alarm alarm = raised.get(definition.id());
      if (alarm != null && alarm.state().isActive()) {
        // Only a good value clears an alarm: "unknown" leaves it standing.
        if (definition.test(readings, true) == Truth.FALSE) {
          AlarmState state = alarm.state().returned().under(definition.acknowledgement());
          change(alarm.in(state), Kind.RETURNED, "returned");
        }
      } else if (definition.test(readings, false) == Truth.TRUE) {
        raiseAfterDelay(definition, readings);
      } else {
        pendingSince.remove(definition.id());
      }
    }
  }

  /** Raises the alarms whose delay is over, and books a step for the others. */
  public synchronized void step(Tick tick) {
    boolean due = false;
    for (Map.Entry<String, Long> pending : pendingSince.entrySet()) {
      due |= tick.hasPassed(definition(pending.getKey()).delay(), pending.getValue());
    }
    if (due) {
      judge();
    }
  }

  /** Refuses what is neither {@link #ALL} nor the id of one of the screen's alarms. */
  public synchronized void requireKnown(String id) throws RefusedException {
    if (!id.equals(ALL) && !definitions.containsKey(id)) {
      throw new RefusedException(
          "no alarm " + Quote.of(id) + "." + Spelling.didYouMean(id, definitions.keySet()));
    }
  }

  /**
   * Acknowledges an alarm, or {@link #ALL}. One that needs no acknowledgement stays as it is.
   *
   * @param cause for the event: {@code touch} or {@code command}
   */
  public synchronized void acknowledge(String id, String cause) {
    for (Alarm alarm : listed) {
      if (alarm.state().awaitsOperator() && (id.equals(ALL) || id.equals(alarm.id()))) {
        change(alarm.in(alarm.state().acknowledged()), Kind.ACKNOWLEDGED, cause);
      }
    }
  }

  /** Returns the alarms that are not normal, most urgent first and then newest first. */
  public List<Alarm> listed() {
    return listed;
  }

  public AlarmHistory history() {
    return history;
  }

  /** Tells whether any alarm is unacknowledged. */
  public boolean awaitOperator() {
    List<Alarm> now = listed;
    return !now.isEmpty() && now.get(0).state().awaitsOperator();
  }

  /** Returns the listed alarms for the glass, where values in their texts are live. */
  public synchronized List<AlarmRow> rows() {
    Readings readings = tags.snapshot();
    List<AlarmRow> rows = new ArrayList<>();
    for (Alarm alarm : listed) {
      AlarmState state = alarm.state();
      String text = definition(alarm.id()).text().fill(readings);
      rows.add(
          new AlarmRow(
              alarm.id(), text, alarm.priority(), state.isActive(), !state.awaitsOperator()));
    }
    return rows;
  }

  /** Returns how many alarms are not active, but might be if their tags were good. */
  public synchronized int blind() {
    Readings readings = tags.snapshot();
    int blind = 0;
    for (AlarmDefinition definition : definitions.values()) {
      Alarm alarm = raised.get(definition.id());
      boolean active = alarm != null && alarm.state().isActive();
      blind += !active && definition.test(readings, false) == Truth.UNKNOWN ? 1 : 0;
    }
    return blind;
  }

  /** Returns the states that must outlive this run. */
  synchronized List<Alarm> kept() {
    if (dormant.isEmpty()) {
      return listed;
    }
    List<Alarm> all = new ArrayList<>(dormant.values());
    Collections.reverse(all);
    all.addAll(0, listed);
    return all;
  }

  /**
   * Takes states from before a restart, as {@link #kept} gave them. Call it before defining.
   *
   * @param keepOthers whether alarms that the screen lacks are kept for a later one, and not ended
   */
  synchronized void resume(List<Alarm> earlier, boolean keepOthers) {
    raised.clear();
    dormant.clear();
    for (int at = earlier.size() - 1; at >= 0; at--) {
      (keepOthers ? dormant : raised).put(earlier.get(at).id(), earlier.get(at));
    }
    list();
  }

  synchronized void saveDelays(DataOutput out) throws IOException {
    out.writeInt(pendingSince.size());
    for (Map.Entry<String, Long> pending : pendingSince.entrySet()) {
      out.writeUTF(pending.getKey());
      out.writeLong(pending.getValue());
    }
  }

  synchronized void restoreDelays(DataInput in) throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      pendingSince.put(in.readUTF(), in.readLong());
    }
  }

  private void raiseAfterDelay(AlarmDefinition definition, Readings readings) {
    String id = definition.id();
    long now = time.nanos();
    if (now - pendingSince.computeIfAbsent(id, any -> now) >= definition.delay().toNanos()) {
      pendingSince.remove(id);
      raised.remove(id);
      Alarm alarm =
          new Alarm(
              id,
              AlarmState.UNACKNOWLEDGED.under(definition.acknowledgement()),
              definition.priority(),
              definition.text().fillPlain(readings).replace(String.valueOf(Template.STALE), ""),
              wallClock());
      history.raised(alarm, definition.text().fill(readings));
      publish(alarm, "raised");
    }
  }

  private Instant wallClock() {
    return time.now().truncatedTo(ChronoUnit.MILLIS);
  }

  private void change(Alarm alarm, Kind kind, String cause) {
    history.changed(alarm, kind, wallClock());
    publish(alarm, cause);
  }

  private void publish(Alarm alarm, String cause) {
    if (alarm.state() == AlarmState.NORMAL) {
      raised.remove(alarm.id());
    } else {
      raised.put(alarm.id(), alarm);
    }
    list();
    journal.event(new AlarmEvent(alarm, cause));
  }

  private void list() {
    List<Alarm> sorted = new ArrayList<>(raised.values());
    Collections.reverse(sorted);
    sorted.sort(BY_URGENCY);
    listed = List.copyOf(sorted);
  }

  private AlarmDefinition definition(String id) {
    return Objects.requireNonNull(definitions.get(id));
  }
}
