package pilotlight.compositor.state;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.Readings;
import pilotlight.api.tag.TagDefinition;
import pilotlight.compositor.scene.LiveTags;
import pilotlight.compositor.state.PanelState.TagFault;
import pilotlight.compositor.time.Tick;

/** Lists the tags that are not good. */
final class TagReport {
  /** A source that sends garbage may send other garbage each time. */
  private static final Duration REASON_INTERVAL = Duration.ofSeconds(1);

  private static final int MOST_TAGS = 100;

  private Map<String, TagFault> listed = Map.of();
  private long listedAt;
  private boolean heldBack;

  /** Looks at the tags, and tells whether the list has changed. */
  boolean look(Tick tick, LiveTags tags) {
    Map<String, TagFault> now = faults(tags);
    boolean differs = !now.equals(listed);
    heldBack =
        differs
            && qualities(now).equals(qualities(listed))
            && !tick.hasPassed(REASON_INTERVAL, listedAt);
    if (differs && !heldBack) {
      listed = now;
      listedAt = tick.nanos();
    }
    return differs && !heldBack;
  }

  Map<String, TagFault> listed() {
    return listed;
  }

  /** Tells whether the last list kept an older reason, so that another is due. */
  boolean isHeldBack() {
    return heldBack;
  }

  private static Map<String, TagFault> faults(LiveTags tags) {
    Readings readings = tags.snapshot();
    Map<String, TagFault> faults = new LinkedHashMap<>();
    // Bad tags come first, so that the limit never hides one behind the merely stale.
    for (Quality quality : List.of(Quality.BAD, Quality.STALE, Quality.UNSEEN)) {
      boolean allGood = true;
      for (TagDefinition tag : tags.definitions()) {
        Reading reading = readings.read(tag.name());
        allGood &= reading.quality() == Quality.GOOD;
        if (reading.quality() == quality && faults.size() < MOST_TAGS) {
          faults.put(tag.name(), new TagFault(quality, reading.reason()));
        }
      }
      if (allGood) {
        break;
      }
    }
    return faults;
  }

  private static Map<String, Quality> qualities(Map<String, TagFault> faults) {
    return faults.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, tag -> tag.getValue().quality()));
  }
}
