package pilotlight.screen.document;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pilotlight.foundation.text.Spelling;

/** Finds the key that an author meant: by its spelling, or by what other tools call it. */
final class Synonyms {
  private static final Map<String, List<String>> MEANT_BY =
      Map.ofEntries(
          Map.entry("text", List.of("label", "title", "message", "data", "caption")),
          Map.entry("label", List.of("text", "title", "caption")),
          Map.entry("widgets", List.of("children", "items")),
          Map.entry("file", List.of("src", "image", "asset", "path")),
          Map.entry("name", List.of("icon")),
          Map.entry("id", List.of("name")),
          Map.entry("size", List.of("font_size", "font-size", "fontsize")),
          Map.entry("overflow", List.of("wrap", "marquee", "ellipsis", "scroll")),
          Map.entry("span", List.of("window", "duration", "period")),
          Map.entry("duration", List.of("timer")),
          Map.entry("timestamp", List.of("timestamp_path", "time")),
          Map.entry("publish", List.of("topic")),
          Map.entry("acknowledge", List.of("ack")),
          Map.entry("deadband", List.of("hysteresis")),
          Map.entry("visible", List.of("visible_when", "show")));

  private Synonyms() {}

  static Optional<String> meant(String stray, Set<String> allowed) {
    return allowed.stream()
        .filter(key -> MEANT_BY.getOrDefault(key, List.of()).contains(stray))
        .findFirst()
        .or(() -> Spelling.closest(stray, allowed));
  }
}
