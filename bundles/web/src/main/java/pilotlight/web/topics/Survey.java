package pilotlight.web.topics;

import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pilotlight.api.RefusedException;
import pilotlight.foundation.json.Json;
import pilotlight.foundation.memory.Workspace;
import pilotlight.foundation.text.Binary;
import pilotlight.foundation.text.TextDecoder;
import pilotlight.foundation.topic.TopicDecoder;
import pilotlight.foundation.topic.TopicDecoder.Found;
import pilotlight.foundation.topic.TopicTap;
import pilotlight.foundation.topic.Topics;
import pilotlight.screen.Screens;

/**
 * What one search has found, as entries of a tree. An entry is described once, and afterwards only
 * its newest text is told. No payload is kept. For one thread.
 */
final class Survey {
  private static final int MOST_TOPICS = 1000;
  private static final int MOST_ENTRIES = 5000;

  /** Of the names of all topics and entries together. */
  private static final int MOST_CHARACTERS = 400_000;

  private static final int LONGEST_TEXT = 80;
  private static final int SHOWN_BYTES = 16;
  private static final int ENTRIES_PER_EVENT = 200;

  /** A message up to this size takes little heap to read, and does not wait for a turn. */
  private static final int SMALL = 16 * 1024;

  private final List<TopicDecoder> decoders;
  private final Set<String> topics = new HashSet<>();
  private final Map<String, Integer> ids = new HashMap<>();
  private final Map<Integer, Map<String, Object>> changed = new LinkedHashMap<>();
  private int characters;
  private boolean full;

  Survey(List<TopicDecoder> decoders) {
    this.decoders = decoders;
  }

  void take(TopicTap.Message message) {
    String topic = message.topic();
    if (!topics.contains(topic) && !admits(topics.size() < MOST_TOPICS && isUsable(topic), topic)) {
      return;
    }
    topics.add(topic);
    if (message.payload().length <= SMALL) {
      read(message);
    } else {
      Workspace.run(() -> read(message));
    }
  }

  /** Tells whether so much has changed that it should be sent at once. */
  boolean isDue() {
    return changed.size() >= ENTRIES_PER_EVENT;
  }

  /** Returns what has changed since the last call. */
  Map<String, Object> changes() {
    Map<String, Object> changes =
        Map.of("entries", List.copyOf(changed.values()), "topics", topics.size(), "full", full);
    changed.clear();
    return changes;
  }

  /** A tag cannot follow every topic that a broker delivers: some are too long or too deep. */
  private static boolean isUsable(String topic) {
    try {
      Topics.name(topic);
      return true;
    } catch (RefusedException e) {
      return false;
    }
  }

  /** Returns whether a decoder has read it. */
  private boolean read(TopicTap.Message message) {
    boolean decoded =
        message.withheld().isEmpty()
            && decoders.stream()
                .anyMatch(it -> it.decode(message.topic(), message.payload(), this::add));
    if (!decoded) {
      add(plain(message));
    }
    return decoded;
  }

  private static Found plain(TopicTap.Message message) {
    List<String> levels = List.of(message.topic().split("/", -1));
    if (!message.withheld().isEmpty()) {
      return Found.remark(levels, message.withheld());
    }
    byte[] payload = message.payload();
    // Devices pad a text with NUL.
    String text = TextDecoder.decode(payload).replaceFirst("(?<=[^\0])\0++$", "").strip();
    if (Binary.wouldPassForText(payload)
        || text.chars().anyMatch(c -> c < ' ' && c != '\t' && c != '\n')) {
      String hex =
          HexFormat.ofDelimiter(" ").formatHex(payload, 0, Math.min(SHOWN_BYTES, payload.length));
      return new Found(levels, Map.of(), hex, payload.length + " bytes; needs payload: bytes");
    }
    if (!Screens.canSpell(message.topic())) {
      return new Found(levels, Map.of(), text, "a tag cannot name this topic");
    }
    String remark = message.retained() ? "retained" : "";
    return new Found(levels, Map.of("topic", message.topic()), text, remark);
  }

  private void add(Found found) {
    Json.structure(found.text())
        .ifPresentOrElse(
            document -> {
              note(Found.remark(found.place(), found.remark()), JsonField.WHOLE);
              JsonField.forEach(
                  document,
                  (field, text) -> note(new Found(found.place(), found.source(), text, ""), field));
            },
            () -> note(found, JsonField.WHOLE));
  }

  private void note(Found found, JsonField field) {
    boolean pickable = !found.source().isEmpty();
    // With the keys, since one place may first be seen without a value, or be read another way.
    String key = Json.text(List.of(found.place(), field.labels(), pickable, field.keys()));
    Integer id = ids.get(key);
    if (id == null && !admits(ids.size() < MOST_ENTRIES, key)) {
      return;
    }
    Map<String, Object> entry =
        changed.computeIfAbsent(id == null ? ids.size() : id, Survey::entry);
    if (id == null) {
      ids.put(key, ids.size());
      entry.put("levels", found.place());
      entry.put("fields", field.labels());
      if (pickable) {
        Map<String, Object> tag = new LinkedHashMap<>(found.source());
        tag.putAll(field.keys());
        entry.put("tag", tag);
        entry.put("name", field.name(found.place()));
      }
    }
    String text = found.text();
    entry.put("text", text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text);
    entry.put("remark", found.remark());
  }

  private static Map<String, Object> entry(int id) {
    return new LinkedHashMap<>(Map.of("id", id));
  }

  private boolean admits(boolean fewEnough, String name) {
    boolean fits = fewEnough && characters + name.length() <= MOST_CHARACTERS;
    characters += fits ? name.length() : 0;
    full |= !fits;
    return fits;
  }
}
