package pilotlight.web.editor;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pilotlight.api.TimeSource;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.Readings;
import pilotlight.api.tag.TagAddress;
import pilotlight.api.tag.TagDefinition;
import pilotlight.api.tag.TagSet;
import pilotlight.api.tag.Tags;
import pilotlight.foundation.tag.TagRules;
import pilotlight.web.node.Services;

/**
 * Reads the tags of drafts from their own sources. Each preview binds them for a moment. The tag
 * table follows an address for some seconds longer, so values arrive for as long as an editor keeps
 * asking, and nothing is left to clean up when it stops. For one thread at a time.
 */
final class DraftSources {
  /** Half a topic must not be subscribed to: a strict broker would drop the node for it. */
  private static final Duration SETTLING = Duration.ofMillis(1500);

  /** The longest pause between two previews of one draft. */
  private static final Duration FORGETTING = Duration.ofSeconds(5);

  private static final int MOST_ADDRESSES = 1000;

  /** When drafts have named an address, on the monotonic clock. */
  private record Named(long first, long last) {}

  private final Services services;
  private final TimeSource time;
  private final boolean readOnly;
  private final Map<TagAddress, Named> named = new HashMap<>();

  DraftSources(Services services, TimeSource time, boolean readOnly) {
    this.services = services;
    this.time = time;
    this.readOnly = readOnly;
  }

  /**
   * Returns the tags as they are now.
   *
   * @param typing whether the draft has just changed, so that a new address may be half typed
   */
  Readings read(Tags tags, List<TagDefinition> definitions, boolean typing) {
    long now = time.nanos();
    named.values().removeIf(it -> now - it.last() > FORGETTING.toNanos());
    Map<String, Reading> unread = new HashMap<>();
    List<TagDefinition> followed = new ArrayList<>();
    for (TagDefinition tag : definitions) {
      obstacle(tag, typing, now)
          .map(why -> new Reading(Quality.UNSEEN, null, "", tag.format().unit(), why))
          .ifPresentOrElse(reading -> unread.put(tag.name(), reading), () -> followed.add(tag));
    }
    try (TagSet bound = tags.bind("(editor)", followed, () -> {})) {
      Readings live = bound.snapshot();
      return name -> unread.getOrDefault(name, live.read(name));
    }
  }

  /** Returns why a tag is not followed. */
  private Optional<String> obstacle(TagDefinition tag, boolean typing, long now) {
    TagAddress address = tag.address();
    if (TagRules.of(tag).formula() != null
        || (address == null && Tags.SYSTEM.contains(tag.name()))) {
      return Optional.empty();
    }
    if (readOnly) {
      return Optional.of("a read-only server reads no source");
    }
    if (address == null) {
      return Optional.empty();
    }
    if (isAdmin(address)) {
      return Optional.of("admin/ topics are not shown");
    }
    if (!named.containsKey(address) && named.size() >= MOST_ADDRESSES) {
      return Optional.of("previews follow " + MOST_ADDRESSES + " addresses at most");
    }
    Named first = new Named(typing ? now : now - SETTLING.toNanos(), now);
    Named known = named.merge(address, first, (old, again) -> new Named(old.first(), now));
    return now - known.first() < SETTLING.toNanos()
        ? Optional.of("about to be followed")
        : Optional.empty();
  }

  private boolean isAdmin(TagAddress address) {
    String topic = address.parameters().getOrDefault("topic", "");
    return services.taps().filter(taps -> taps.isAdmin(topic)).isPresent();
  }
}
