package pilotlight.web.editor;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import pilotlight.api.RefusedException;
import pilotlight.api.tag.FieldPath;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.Readings;
import pilotlight.api.tag.TagDefinition;
import pilotlight.api.tag.Value;
import pilotlight.foundation.tag.TagOrder;
import pilotlight.foundation.tag.TagRules;
import pilotlight.foundation.tag.TagTrial;

/**
 * The tags of a preview. Each reads what its own source gives, unless the author has typed a
 * payload for it. Formulas follow both.
 */
final class DraftTags implements Readings {
  private final List<TagDefinition> definitions;
  private final Readings live;
  private final boolean stale;
  private final TagTrial trial;

  /** The tags that were given a payload, and the formulas that depend on those. */
  private final Set<String> tried = new HashSet<>();

  /** Takes typed payloads by tag; an empty one counts as none. */
  DraftTags(
      List<TagDefinition> definitions,
      Readings live,
      TagTrial.Factory trials,
      Map<String, String> typed,
      boolean stale)
      throws RefusedException {
    this.definitions = definitions;
    this.live = live;
    this.stale = stale;
    for (TagDefinition tag : TagOrder.of(definitions).sorted()) {
      if (isFormula(tag)
          ? TagRules.of(tag).inputs().stream().anyMatch(tried::contains)
          : !typed.getOrDefault(tag.name(), "").isEmpty()) {
        tried.add(tag.name());
      }
    }
    List<TagDefinition> inTrial =
        tried.isEmpty()
            ? List.of()
            : definitions.stream().map(tag -> isTried(tag) ? tag : standIn(tag)).toList();
    trial = trials.trial(inTrial);
    for (TagDefinition tag : inTrial) {
      if (!isTried(tag)) {
        copy(tag.name(), live.read(tag.name()));
      }
    }
    for (TagDefinition tag : inTrial) {
      if (isTried(tag) && !isFormula(tag)) {
        trial.give(tag.name(), typed.getOrDefault(tag.name(), ""));
      }
    }
  }

  @Override
  public Reading read(String name) {
    Reading reading = tried.contains(name) ? trial.read(name) : live.read(name);
    return stale && reading.quality() == Quality.GOOD
        ? new Reading(Quality.STALE, reading.value(), reading.text(), reading.unit(), "as asked")
        : reading;
  }

  List<Map<String, Object>> describe() {
    List<Map<String, Object>> described = new ArrayList<>();
    for (TagDefinition tag : definitions) {
      Reading reading = read(tag.name());
      Map<String, Object> members = new LinkedHashMap<>();
      members.put("name", tag.name());
      members.put("formula", isFormula(tag));
      members.put("tried", isTried(tag));
      members.put("quality", reading.quality().name().toLowerCase(Locale.ROOT));
      members.put("text", reading.text());
      members.put("unit", reading.unit());
      members.put("reason", reading.reason());
      described.add(members);
    }
    return described;
  }

  private boolean isTried(TagDefinition tag) {
    return tried.contains(tag.name());
  }

  private static boolean isFormula(TagDefinition tag) {
    return TagRules.of(tag).formula() != null;
  }

  /** Returns a tag that takes another's finished value, and has the same words for it. */
  private static TagDefinition standIn(TagDefinition tag) {
    TagDefinition.Format words =
        new TagDefinition.Format(BigDecimal.ONE, BigDecimal.ZERO, null, "", tag.format().words());
    return new TagDefinition(tag.name(), null, FieldPath.WHOLE, null, null, words);
  }

  private void copy(String name, Reading reading) throws RefusedException {
    if (reading.quality() == Quality.UNSEEN) {
      return;
    }
    // An empty payload is bad, as a reading without a value is.
    String payload =
        reading.value() instanceof Value.Text text
            ? text.text()
            : reading.number().map(BigDecimal::toPlainString).orElse("");
    trial.give(name, payload);
    if (reading.quality() == Quality.STALE) {
      trial.age(name);
    }
  }
}
