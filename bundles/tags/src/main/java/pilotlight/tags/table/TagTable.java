package pilotlight.tags.table;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilotlight.api.RefusedException;
import pilotlight.api.Registration;
import pilotlight.api.TimeSource;
import pilotlight.api.tag.FieldPath;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.TagAddress;
import pilotlight.api.tag.TagDefinition;
import pilotlight.api.tag.TagSet;
import pilotlight.api.tag.TagSink;
import pilotlight.api.tag.TagSource;
import pilotlight.api.tag.Tags;
import pilotlight.api.tag.Value;
import pilotlight.foundation.text.Causes;
import pilotlight.foundation.text.Quote;
import pilotlight.tags.decode.Payload;
import pilotlight.tags.system.SystemTags;

/**
 * The node's tags. It has no thread: time passes for it when {@link #tick} is called.
 *
 * <p>{@code wiring} orders the calls to sources, and is taken before {@code values}. A source's
 * thread takes only {@code values}, and nobody else's code runs under that lock.
 */
public final class TagTable implements Tags {
  /** How long values outlive the last screen that follows them. */
  public static final Duration LINGER = Duration.ofSeconds(10);

  /** How long a source may be away, as in a swap, before its values are stale. */
  public static final Duration GRACE = Duration.ofSeconds(5);

  /** How many values given by {@link #set} are kept for screens to come. */
  public static final int UNCLAIMED = 256;

  private static final Logger LOG = LoggerFactory.getLogger(TagTable.class);

  /** The source of tags that have no address, and the source whose connection carries them. */
  private static final String SET = "set";

  private static final String CARRIER_OF_SET = "mqtt";

  private final TimeSource time;
  private final Runnable tickSooner;
  private final Object wiring = new Object();
  private final Object values = new Object();
  private final Map<String, List<TagSource>> sources = new HashMap<>();
  private final Map<TagAddress, Feed> feeds = new LinkedHashMap<>();
  private final List<Binding> bindings = new CopyOnWriteArrayList<>();
  private long plannedAt;
  private long plannedWait = Long.MAX_VALUE;

  /** Makes a table for a caller that ticks it whenever it has moved the clock. */
  public TagTable(TimeSource time) {
    this(time, () -> {});
  }

  /**
   * Makes a table for a timer.
   *
   * @param tickSooner runs when the wait that {@link #tick} last returned has become too long
   */
  public TagTable(TimeSource time, Runnable tickSooner) {
    this.time = time;
    this.tickSooner = tickSooner;
  }

  /** Does what {@link #tryPayload} does, without a table. */
  public static Reading preview(TagDefinition definition, byte[] payload, TimeSource time) {
    Payload message = new Payload(payload);
    Field field =
        new Field(message.isStructured() ? key(definition) : new Field.Key(FieldPath.WHOLE, null));
    field.take(message, time.nanos(), time);
    Tag tag = new Tag(SystemTags.complete(definition), field, () -> {});
    tag.refresh(time.nanos());
    return tag.reading();
  }

  @Override
  public Reading tryPayload(TagDefinition definition, byte[] payload) {
    return preview(definition, payload, time);
  }

  @Override
  public TagSet bind(String owner, List<TagDefinition> definitions, Runnable changed) {
    synchronized (wiring) {
      Map<String, Tag> tags = new HashMap<>();
      Set<Feed> toFollow = new LinkedHashSet<>();
      synchronized (values) {
        for (TagDefinition given : definitions) {
          TagDefinition definition = SystemTags.complete(given);
          TagAddress address = definition.address();
          Feed feed = feed(address == null ? setAddress(definition.name()) : address);
          boolean isNew = !feed.fields.containsKey(key(definition));
          Field field = feed.field(key(definition));
          if (isNew && field.content == null) {
            // Following anew makes the source repeat what it knows.
            toFollow.add(feed);
          }
          Tag tag = new Tag(definition, field, changed);
          tag.refresh(time.nanos());
          field.tags.add(tag);
          tags.put(definition.name(), tag);
        }
      }
      toFollow.forEach(this::follow);
      Binding binding = new Binding(owner, tags);
      bindings.add(binding);
      tickSooner.run();
      return binding;
    }
  }

  @Override
  public void set(String name, byte[] payload, boolean retained) {
    TagAddress address = setAddress(name);
    Collection<Runnable> listeners;
    synchronized (values) {
      if (!feeds.containsKey(address)) {
        forgetOldestUnclaimed();
      }
      Feed feed = feed(address);
      feed.orphanedAt = null;
      feed.payload(payload, retained);
      listeners = refresh(feed, new ArrayList<>());
    }
    listeners.forEach(TagTable::tell);
  }

  @Override
  public void cutOff(String reason) {
    feedsWhere(TagTable::isSet).forEach(feed -> change(feed, it -> it.lost(reason)));
  }

  @Override
  public Map<String, Map<String, Reading>> snapshot() {
    Map<String, Map<String, Reading>> all = new TreeMap<>();
    for (Binding binding : bindings) {
      Map<String, Reading> own = all.computeIfAbsent(binding.owner, owner -> new TreeMap<>());
      binding.tags.forEach((name, tag) -> own.put(name, tag.reading()));
    }
    return all;
  }

  /** Adds a source. Of several of one kind, the newest is used. */
  public void addSource(String kind, TagSource source) {
    synchronized (wiring) {
      sources.computeIfAbsent(kind, none -> new ArrayList<>()).add(source);
      feedsWhere(feed -> carrier(feed).equals(kind)).forEach(this::follow);
    }
  }

  /** Removes a source. Its values stay as they are for {@link #GRACE}. */
  public void removeSource(String kind, TagSource source) {
    synchronized (wiring) {
      if (sources.getOrDefault(kind, new ArrayList<>()).remove(source)) {
        for (Feed feed : feedsWhere(it -> carrier(it).equals(kind))) {
          change(feed, it -> it.orphanedAt = time.nanos());
          follow(feed);
        }
        tickSooner.run();
      }
    }
  }

  /** Ages the values and drops those that nobody follows. Returns when to call it again. */
  public Optional<Duration> tick() {
    Set<Runnable> listeners = new LinkedHashSet<>();
    long wait = Long.MAX_VALUE;
    synchronized (wiring) {
      List<Feed> unused = new ArrayList<>();
      List<Feed> curious = new ArrayList<>();
      synchronized (values) {
        long now = time.nanos();
        for (Feed feed : feeds.values()) {
          wait = Math.min(wait, age(feed, now, listeners));
          if (feed.fields.isEmpty() && !(isSet(feed) && feed.last != null)) {
            unused.add(feed);
          } else if (feed.takeWish()) {
            curious.add(feed);
          }
        }
        unused.forEach(feed -> feeds.remove(feed.address));
        plannedAt = now;
        plannedWait = wait;
      }
      unused.forEach(feed -> replaceFollowing(feed, null));
      curious.forEach(this::follow);
    }
    listeners.forEach(TagTable::tell);
    return wait == Long.MAX_VALUE ? Optional.empty() : Optional.of(Duration.ofNanos(wait));
  }

  /** Lets go of all sources, and returns the values and their ages for a successor. */
  public byte[] handOver() {
    synchronized (wiring) {
      sources.clear();
      feedsWhere(feed -> true).forEach(feed -> replaceFollowing(feed, null));
      synchronized (values) {
        return Note.write(feeds.values(), time.nanos());
      }
    }
  }

  /** Starts from a predecessor's values. Call it before anything else. */
  public void takeOver(byte[] note) {
    synchronized (values) {
      Note.read(note, time).forEach(feed -> feeds.put(feed.address, feed));
    }
  }

  private long age(Feed feed, long now, Set<Runnable> listeners) {
    long wait = Long.MAX_VALUE;
    if (feed.orphanedAt != null) {
      long left = GRACE.toNanos() - (now - feed.orphanedAt);
      if (left > 0) {
        wait = left;
      } else {
        feed.orphanedAt = null;
        feed.lost("no source of kind " + Quote.of(carrier(feed)) + " is running");
        refresh(feed, listeners);
      }
    }
    feed.fields.values().removeIf(f -> f.tags.isEmpty() && now - f.unusedSince >= LINGER.toNanos());
    for (Field field : feed.fields.values()) {
      if (field.tags.isEmpty()) {
        wait = Math.min(wait, LINGER.toNanos() - (now - field.unusedSince));
      }
      for (Tag tag : field.tags) {
        if (tag.timeLeft(now) <= 0 && tag.refresh(now)) {
          listeners.add(tag.changed);
        }
        wait = Math.min(wait, tag.timeLeft(now));
      }
    }
    return wait;
  }

  private void follow(Feed feed) {
    List<TagSource> candidates = sources.getOrDefault(carrier(feed), List.of());
    if (candidates.isEmpty()) {
      replaceFollowing(feed, null);
      if (!isSet(feed)) {
        change(feed, it -> it.orphanedAt = it.orphanedAt == null ? time.nanos() : it.orphanedAt);
      }
      return;
    }
    change(feed, it -> it.orphanedAt = null);
    if (!isSet(feed)) {
      TagSource source = candidates.get(candidates.size() - 1);
      try {
        replaceFollowing(feed, source.follow(feed.address.parameters(), new Sink(feed)));
      } catch (RefusedException | RuntimeException e) {
        replaceFollowing(feed, null);
        change(feed, it -> it.bad(Causes.of(e)));
      }
    }
  }

  private static void replaceFollowing(Feed feed, @Nullable Registration next) {
    Registration old = feed.following;
    feed.following = next;
    if (old != null) {
      tell(old::close);
    }
  }

  private void change(Feed feed, Consumer<Feed> change) {
    Collection<Runnable> listeners;
    synchronized (values) {
      change.accept(feed);
      listeners = refresh(feed, new ArrayList<>());
      if (feed.wantsCopy()) {
        listeners.add(tickSooner);
      }
    }
    listeners.forEach(TagTable::tell);
  }

  private Collection<Runnable> refresh(Feed feed, Collection<Runnable> listeners) {
    long now = time.nanos();
    for (Field field : feed.fields.values()) {
      for (Tag tag : field.tags) {
        if (tag.refresh(now) && !listeners.contains(tag.changed)) {
          listeners.add(tag.changed);
        }
        long left = tag.timeLeft(now);
        if (left != Long.MAX_VALUE && left + (now - plannedAt) < plannedWait) {
          plannedAt = now;
          plannedWait = left;
          listeners.add(tickSooner);
        }
      }
    }
    return listeners;
  }

  private static void tell(Runnable foreignCode) {
    try {
      foreignCode.run();
    } catch (RuntimeException e) {
      LOG.error("A user or source of tags failed.", e);
    }
  }

  private void forgetOldestUnclaimed() {
    List<Feed> unclaimed = feedsWhere(feed -> isSet(feed) && feed.fields.isEmpty());
    if (unclaimed.size() >= UNCLAIMED) {
      feeds.remove(unclaimed.get(0).address);
    }
  }

  private Feed feed(TagAddress address) {
    return feeds.computeIfAbsent(address, none -> new Feed(address, time));
  }

  private List<Feed> feedsWhere(Predicate<Feed> condition) {
    synchronized (values) {
      return feeds.values().stream().filter(condition).toList();
    }
  }

  private static Field.Key key(TagDefinition definition) {
    return new Field.Key(definition.path(), definition.timestampPath());
  }

  private static TagAddress setAddress(String name) {
    return new TagAddress(SET, Map.of("name", name));
  }

  private static boolean isSet(Feed feed) {
    return feed.address.source().equals(SET);
  }

  private static String carrier(Feed feed) {
    return isSet(feed) ? CARRIER_OF_SET : feed.address.source();
  }

  private final class Sink implements TagSink {
    private final Feed feed;

    Sink(Feed feed) {
      this.feed = feed;
    }

    @Override
    public void payload(byte[] payload, boolean retained) {
      change(feed, it -> it.payload(payload, retained));
    }

    @Override
    public void value(Value value, @Nullable Instant measured) {
      change(feed, it -> it.value(value, measured));
    }

    @Override
    public void bad(String reason) {
      change(feed, it -> it.bad(reason));
    }

    @Override
    public void lost(String reason) {
      change(feed, it -> it.lost(reason));
    }
  }

  private final class Binding implements TagSet {
    private final String owner;
    private final Map<String, Tag> tags;

    Binding(String owner, Map<String, Tag> tags) {
      this.owner = owner;
      this.tags = tags;
    }

    @Override
    public Reading read(String name) {
      Tag tag = tags.get(name);
      return tag == null ? Reading.UNSEEN : tag.reading();
    }

    @Override
    public void close() {
      if (bindings.remove(this)) {
        synchronized (values) {
          for (Tag tag : tags.values()) {
            tag.field.tags.remove(tag);
            tag.field.unusedSince = time.nanos();
          }
        }
        tickSooner.run();
      }
    }
  }
}
