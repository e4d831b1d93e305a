package pilotlight.web.topics;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilotlight.foundation.json.Json;

/**
 * A place in a JSON document, and how a tag gets there. A record in a list is found by what names
 * it, since its position may differ in the next message.
 *
 * @param labels its names in the tree
 * @param records the keys {@code records} and {@code where}, if it lies in a named record
 * @param path from that record, or else from the top
 */
record JsonField(List<String> labels, Map<String, Object> records, String path) {
  static final JsonField WHOLE = new JsonField(List.of(), Map.of(), "");

  /** Members that name their record, the likeliest first. */
  private static final List<String> NAMING =
      List.of("id", "name", "tag", "tagname", "key", "address", "path", "label", "n");

  /** Names that say nothing of what a value is. */
  private static final Set<String> GENERIC = Set.of("v", "val", "value", "values", "data", "");

  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_-]+");
  private static final Pattern NUMBER_OR_TIME = Pattern.compile("[\\d\\s.,:+TZ/-]*");
  private static final int DEEPEST = 12;
  private static final int LONGEST_NAME = 40;

  /** Of a member's or a record's name, which each value under it repeats. */
  private static final int LONGEST_LABEL = 200;

  /** Gives out each single value of a document, as text, with its place. */
  static void forEach(Object document, BiConsumer<JsonField, String> found) {
    WHOLE.visit(document, found);
  }

  /** Returns the keys of a tag that reads it, but for the source. */
  Map<String, Object> keys() {
    Map<String, Object> keys = new LinkedHashMap<>(records);
    if (!path.isEmpty()) {
      keys.put("path", path);
    }
    return keys;
  }

  /** Suggests a tag's name: the last telling word of the way to it. */
  String name(List<String> levels) {
    return Stream.concat(levels.stream(), labels.stream())
        .map(label -> label.replaceAll("[^\\p{L}\\p{N}]+", "_").replaceAll("^[\\p{N}_]+|_$", ""))
        .map(word -> word.toLowerCase(Locale.ROOT))
        .filter(word -> !GENERIC.contains(word))
        .reduce((outer, inner) -> inner)
        .map(word -> word.substring(0, Math.min(LONGEST_NAME, word.length())))
        .orElse("value");
  }

  private void visit(@Nullable Object value, BiConsumer<JsonField, String> found) {
    if (labels.size() > DEEPEST) {
      return;
    }
    if (value instanceof Map<?, ?> members) {
      members.forEach(
          (name, inner) -> member(name.toString()).ifPresent(it -> it.visit(inner, found)));
    } else if (value instanceof List<?> items) {
      visitItems(items, found);
    } else {
      // A path goes on into a text that holds JSON.
      String text = String.valueOf(value);
      Json.structure(text)
          .ifPresentOrElse(inner -> visit(inner, found), () -> found.accept(this, text));
    }
  }

  private void visitItems(List<?> items, BiConsumer<JsonField, String> found) {
    String naming = records.isEmpty() ? namingMember(items).orElse(null) : null;
    for (int i = 0; i < items.size(); i++) {
      if (naming != null && items.get(i) instanceof Map<?, ?> record) {
        String name = String.valueOf(record.get(naming));
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("records", path.isEmpty() ? "$" : path);
        keys.put("where", Map.of(naming, name));
        Map<?, ?> others = new LinkedHashMap<>(record);
        others.remove(naming);
        new JsonField(with(name), keys, "").visit(others, found);
      } else {
        String index = "[" + i + "]";
        new JsonField(with(index), records, path + index).visit(items.get(i), found);
      }
    }
  }

  /** A path cannot spell a name that has both kinds of quotes. */
  private Optional<JsonField> member(String name) {
    String quote = name.contains("'") ? "\"" : "'";
    String step =
        PLAIN.matcher(name).matches()
            ? (path.isEmpty() ? "" : ".") + name
            : "[" + quote + name + quote + "]";
    return name.contains(quote) || name.length() > LONGEST_LABEL
        ? Optional.empty()
        : Optional.of(new JsonField(with(name), records, path + step));
  }

  private List<String> with(String label) {
    List<String> longer = new ArrayList<>(labels);
    longer.add(label);
    return longer;
  }

  /** Finds a member with a usual name, or else the first whose words differ in all records. */
  private static Optional<String> namingMember(List<?> items) {
    if (items.isEmpty() || !(items.get(0) instanceof Map<?, ?> first) || first.size() < 2) {
      return Optional.empty();
    }
    List<String> candidates =
        first.keySet().stream()
            .map(Object::toString)
            .filter(name -> canName(name) && PLAIN.matcher(name).matches())
            .filter(name -> valuesOf(name, items).allMatch(JsonField::canName))
            .toList();
    Stream<String> usual =
        NAMING.stream().flatMap(word -> candidates.stream().filter(word::equalsIgnoreCase));
    Stream<String> telling =
        candidates.stream()
            .filter(name -> !GENERIC.contains(name.toLowerCase(Locale.ROOT)))
            .filter(name -> !NUMBER_OR_TIME.matcher(String.valueOf(first.get(name))).matches())
            .filter(name -> valuesOf(name, items).distinct().count() == items.size());
    return Stream.concat(usual, telling).findFirst();
  }

  /** Stands {@code false}, which names nothing, in for what is missing. */
  private static Stream<Object> valuesOf(String member, List<?> items) {
    return items.stream()
        .map(item -> item instanceof Map<?, ?> record ? record.get(member) : null)
        .map(value -> value == null ? false : value);
  }

  private static boolean canName(Object value) {
    boolean isWhole = value instanceof BigDecimal number && number.scale() == 0;
    return (isWhole || value instanceof String) && value.toString().length() <= LONGEST_LABEL;
  }
}
