package pilotlight.compositor.alarm;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import pilotlight.api.RefusedException;
import pilotlight.compositor.report.Journal;
import pilotlight.compositor.time.Pace;
import pilotlight.compositor.time.Tick;
import pilotlight.foundation.json.Json;
import pilotlight.foundation.store.StoredFile;
import pilotlight.foundation.text.Causes;
import pilotlight.screen.model.Priority;

/** Keeps the alarms' states across restarts. Format 1 is JSON: {@code alarms}, as in the state. */
public final class AlarmFile {
  private static final String SUBJECT = "alarm file";

  /** A chattering alarm must not wear the flash out. */
  private static final Duration CHATTER_INTERVAL = Duration.ofSeconds(10);

  private static final int BURST = 20;

  private final Alarms alarms;
  private final StoredFile file;
  private final Journal journal;
  private final Pace pace;
  private List<Alarm> stored;

  /** Gives the alarms their stored states. */
  public AlarmFile(Alarms alarms, Path folder, Journal journal, long now) {
    this.alarms = alarms;
    this.file = new StoredFile(folder.resolve("alarms"), "alarms", 1);
    this.journal = journal;
    this.pace = new Pace(CHATTER_INTERVAL, BURST, now);
    this.stored = file.read((version, json) -> decode(json), journal::error).orElse(List.of());
    alarms.resume(stored);
  }

  /** Returns alarms as {@code state/<panel>} and the file hold them. */
  public static List<Map<String, Object>> describe(List<Alarm> alarms) {
    List<Map<String, Object>> all = new ArrayList<>();
    for (Alarm alarm : alarms) {
      Map<String, Object> one = new LinkedHashMap<>();
      one.put("id", alarm.id());
      one.put("state", alarm.state().toString());
      one.put("priority", alarm.priority().toString());
      one.put("text", alarm.text());
      one.put("raised", alarm.raised().toString());
      all.add(one);
    }
    return all;
  }

  /** Stores a change, or books a step for it if there have been too many. */
  public void step(Tick tick) {
    if (!alarms.listed().equals(stored) && pace.allows(tick)) {
      flush();
    }
  }

  /** Stores any change now, and tells whether the states are on the disk. */
  public boolean flush() {
    List<Alarm> listed = alarms.listed();
    try {
      if (!listed.equals(stored)) {
        file.write(encode(listed));
        stored = listed;
      }
      journal.cured(SUBJECT);
      return true;
    } catch (IOException e) {
      journal.fault(
          SUBJECT,
          "Cannot write %s: %s. A restart would lose the alarms' states."
              .formatted(file.path(), Causes.of(e)));
      return false;
    }
  }

  /** Writes what a successor needs: running delays, and the states in case the disk is full. */
  public void save(DataOutput out) throws IOException {
    byte[] json = encode(alarms.listed());
    out.writeInt(json.length);
    out.write(json);
    alarms.saveDelays(out);
  }

  /** Goes on where a predecessor stopped. */
  public void restore(DataInput in) throws IOException, RefusedException {
    byte[] json = new byte[in.readInt()];
    in.readFully(json);
    alarms.resume(decode(json));
    alarms.restoreDelays(in);
  }

  private static byte[] encode(List<Alarm> alarms) {
    return Json.bytes(Map.of("alarms", describe(alarms)));
  }

  private static List<Alarm> decode(byte[] json) throws RefusedException {
    if (!(Json.object(json).get("alarms") instanceof List<?> items)) {
      throw new RefusedException("it lists no alarms");
    }
    List<Alarm> alarms = new ArrayList<>();
    for (Object item : items) {
      alarms.add(
          new Alarm(
              member(item, "id"),
              constant(AlarmState.class, member(item, "state")),
              constant(Priority.class, member(item, "priority")),
              member(item, "text"),
              Instant.parse(member(item, "raised"))));
    }
    return alarms;
  }

  private static String member(Object item, String name) throws RefusedException {
    if (item instanceof Map<?, ?> members && members.get(name) instanceof String text) {
      return text;
    }
    throw new RefusedException("an alarm has no " + name);
  }

  private static <E extends Enum<E>> E constant(Class<E> type, String name) {
    return Enum.valueOf(type, name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
