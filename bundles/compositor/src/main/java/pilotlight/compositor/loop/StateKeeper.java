package pilotlight.compositor.loop;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pilotlight.api.display.Geometry;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.TagDefinition;
import pilotlight.compositor.alarm.AlarmFile;
import pilotlight.compositor.burnin.Power;
import pilotlight.compositor.burnin.Protection;
import pilotlight.compositor.report.Journal;
import pilotlight.compositor.scene.LiveTags;
import pilotlight.compositor.time.Tick;
import pilotlight.compositor.wear.Wear;
import pilotlight.compositor.wear.WearBook;

/**
 * Keeps the content of {@code state/<panel>}. It is a retained message from each of a fleet's
 * panels, so it holds nothing that follows a value, a frame or the pixel shift.
 */
final class StateKeeper {
  /** Looking at every tag is the costly part, so a stream of values is looked at this often. */
  private static final Duration LOOK_INTERVAL = Duration.ofMillis(250);

  private static final Duration WEAR_INTERVAL = Duration.ofMinutes(1);

  /** A source that sends garbage may send other garbage each time. */
  private static final Duration REASON_INTERVAL = Duration.ofSeconds(1);

  /** With three digits the figures change ever more rarely as the glass ages. */
  private static final MathContext WEAR_DIGITS = new MathContext(3);

  private static final int MOST_TAGS = 100;

  private final Journal journal;
  private volatile Map<String, Object> state;
  private volatile Wear.@Nullable Summary wear;

  // The loop's thread owns these.
  private Map<String, Reading> unwell = Map.of();
  private List<Object> signs = List.of();
  private boolean doubted;
  private long lookedAt;
  private long reasonsAt;
  private long weighedAt;
  private long percent = -1;

  StateKeeper(Geometry geometry, Journal journal) {
    this.journal = journal;
    this.state = Collections.unmodifiableMap(describe(geometry));
  }

  Map<String, Object> state() {
    return state;
  }

  Optional<Wear.Summary> wear() {
    return Optional.ofNullable(wear);
  }

  /** Notes that a tag may have changed its quality. */
  void doubt() {
    doubted = true;
  }

  /**
   * Looks at the panel, and tells whether the state has changed.
   *
   * @param urgent whether something has happened that the state must tell at once
   */
  boolean update(Tick tick, Engine panel, List<String> faults, boolean urgent) {
    List<Object> now = signs(panel, faults);
    doubted |= !now.equals(signs) || tick.nanos() - weighedAt >= WEAR_INTERVAL.toNanos();
    signs = now;
    if (!urgent && wear != null && !(doubted && tick.hasPassed(LOOK_INTERVAL, lookedAt))) {
      return false;
    }
    doubted = false;
    lookedAt = tick.nanos();
    Map<String, Object> next = describe(panel.layout().geometry());
    next.put("touch", panel.hasTouch());
    next.put("screen", panel.scene().plan().inForce().source().toString());
    next.put("page", panel.pager().page().id());
    next.put("pages", panel.pager().ids());
    next.put("showing", panel.covers().kind().toString());
    panel.covers().notice().ifPresent(text -> next.put("notice", text));
    describeLighting(panel, next);
    next.put("alarms", AlarmFile.describe(panel.alarms().listed()));
    next.put("tags", describeTags(tick, panel.scene().tags()));
    next.put("wear", describeWear(tick, panel.wear()));
    next.put("faults", faults);
    journal.lastError().ifPresent(error -> next.put("lastError", error));
    if (next.equals(state)) {
      return false;
    }
    state = Collections.unmodifiableMap(next);
    return true;
  }

  /** Returns what can change the state with no touch, request or event: cheaper than the state. */
  private List<Object> signs(Engine panel, List<String> faults) {
    return List.of(
        panel.scene(),
        panel.hasTouch(),
        panel.covers().kind(),
        panel.covers().notice(),
        panel.lighting().stage(),
        panel.lighting().contrast(),
        faults,
        journal.lastError());
  }

  private static Map<String, Object> describe(Geometry geometry) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("model", geometry.glass().model());
    members.put("width", geometry.size().width());
    members.put("height", geometry.size().height());
    members.put("rotation", geometry.rotation().degrees());
    return members;
  }

  private void describeLighting(Engine panel, Map<String, Object> next) {
    Protection protection = panel.protection();
    List<String> overrides = new ArrayList<>();
    if (protection.power() != Power.AUTO) {
      overrides.add("power");
    }
    if (protection.commandedContrast().isPresent()) {
      overrides.add("contrast");
    }
    if (percent < 0 || !protection.isGliding() || protection.commandedContrast().isPresent()) {
      percent = Math.round(100 * panel.lighting().contrast());
    }
    next.put("power", panel.lighting().isAwake() ? "on" : "off");
    next.put("stage", lowerCase(panel.lighting().stage()));
    next.put("contrast", (int) percent);
    next.put("overrides", overrides);
  }

  private Map<String, Object> describeTags(Tick tick, LiveTags tags) {
    Map<String, Reading> now = new LinkedHashMap<>();
    // Bad tags come first, so that the limit never hides one behind the merely stale.
    for (Quality quality : List.of(Quality.BAD, Quality.STALE, Quality.UNSEEN)) {
      for (TagDefinition tag : tags.definitions()) {
        Reading reading = tags.read(tag.name());
        if (reading.quality() == quality && now.size() < MOST_TAGS) {
          now.put(tag.name(), new Reading(quality, null, "", "", reading.reason()));
        }
      }
    }
    if (!now.equals(unwell)) {
      if (sameQualities(now, unwell) && !tick.hasPassed(REASON_INTERVAL, reasonsAt)) {
        doubt();
      } else {
        unwell = now;
        reasonsAt = tick.nanos();
      }
    }
    Map<String, Object> described = new LinkedHashMap<>();
    unwell.forEach(
        (name, reading) -> {
          Map<String, Object> one = new LinkedHashMap<>();
          one.put("quality", lowerCase(reading.quality()));
          one.put("reason", reading.reason());
          described.put(name, one);
        });
    return described;
  }

  private static boolean sameQualities(Map<String, Reading> one, Map<String, Reading> other) {
    return one.keySet().equals(other.keySet())
        && one.entrySet().stream()
            .allMatch(
                tag ->
                    other.getOrDefault(tag.getKey(), Reading.UNSEEN).quality()
                        == tag.getValue().quality());
  }

  private Map<String, Object> describeWear(Tick tick, WearBook book) {
    Wear.Summary summary = wear;
    if (book.takeNews() || summary == null || tick.nanos() - weighedAt >= WEAR_INTERVAL.toNanos()) {
      summary = book.wear(tick.nanos()).summary();
      wear = summary;
      weighedAt = tick.nanos();
    }
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("estimate", true);
    members.put("worst", rounded(100 * summary.shareOfLife(summary.worst())));
    members.put("mean", rounded(100 * summary.shareOfLife(summary.mean())));
    members.put("unevenness", rounded(100 * summary.shareOfLife(summary.unevenness())));
    members.put("hours", rounded(summary.litHours()));
    return members;
  }

  private static double rounded(double figure) {
    return new BigDecimal(figure, WEAR_DIGITS).doubleValue();
  }

  private static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
