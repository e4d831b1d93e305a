package pilotlight.web.editor;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pilotlight.api.RefusedException;
import pilotlight.api.TimeSource;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.Readings;
import pilotlight.api.tag.TagAddress;
import pilotlight.api.tag.TagDefinition;
import pilotlight.api.tag.TagSet;
import pilotlight.api.tag.Tags;
import pilotlight.foundation.tag.TagRules;
import pilotlight.foundation.text.Causes;
import pilotlight.foundation.topic.TopicDecoder;
import pilotlight.web.node.Services;

/**
 * Reads the tags of drafts from their own sources. Each preview binds them for a moment. The tag
 * table follows an address for some seconds longer, so values arrive for as long as an editor keeps
 * asking, and nothing is left to clean up when it stops. For one thread at a time.
 */
final class DraftSources {
  /** Half an address must not be polled or subscribed to. */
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
      try {
        followed.add(toFollow(tag, typing, now));
      } catch (RefusedException e) {
        unread.put(
            tag.name(), new Reading(Quality.UNSEEN, null, "", tag.format().unit(), Causes.of(e)));
      }
    }
    try (TagSet bound = tags.bind("(editor)", followed, () -> {})) {
      Readings live = bound.snapshot();
      return name -> unread.getOrDefault(name, live.read(name));
    }
  }

  /** Returns the tag as a preview follows it, or else says why it does not. */
  private TagDefinition toFollow(TagDefinition tag, boolean typing, long now)
      throws RefusedException {
    TagAddress address = tag.address();
    if (TagRules.of(tag).formula() != null
        || (address == null && Tags.SYSTEM.contains(tag.name()))) {
      return tag;
    }
    if (readOnly) {
      throw new RefusedException("a read-only server reads no source");
    }
    if (address == null) {
      return tag;
    }
    requireSettled(address, typing, now);
    return new TagDefinition(
        tag.name(),
        harmless(address),
        tag.path(),
        tag.timestampPath(),
        tag.staleAfter(),
        tag.format(),
        tag.rules());
  }

  private void requireSettled(TagAddress address, boolean typing, long now)
      throws RefusedException {
    if (!named.containsKey(address) && named.size() >= MOST_ADDRESSES) {
      throw new RefusedException("previews follow " + MOST_ADDRESSES + " addresses at most");
    }
    Named first = new Named(typing ? now : now - SETTLING.toNanos(), now);
    Named known = named.merge(address, first, (old, again) -> new Named(old.first(), now));
    if (now - known.first() < SETTLING.toNanos()) {
      throw new RefusedException("about to be followed");
    }
  }

  /** Returns an address for which the node publishes nothing, and the broker does not drop it. */
  private TagAddress harmless(TagAddress address) throws RefusedException {
    for (TopicDecoder.Factory protocol : services.decoders()) {
      Optional<TopicDecoder.Listening> listening = protocol.listenTo(address);
      if (listening.isPresent()) {
        requireAllowed(listening.get().filter());
        return listening.get().address();
      }
    }
    if (address.source().equals("mqtt")) {
      requireAllowed(address.parameters().getOrDefault("topic", ""));
    }
    return address;
  }

  private void requireAllowed(String filter) throws RefusedException {
    Optional<String> obstacle =
        services
            .taps()
            .orElseThrow(() -> new RefusedException("the node has no broker"))
            .obstacle(filter);
    if (obstacle.isPresent()) {
      throw new RefusedException(obstacle.get());
    }
  }
}
