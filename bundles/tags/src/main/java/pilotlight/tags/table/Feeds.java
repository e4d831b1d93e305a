package pilotlight.tags.table;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilotlight.api.TimeSource;
import pilotlight.api.tag.TagAddress;
import pilotlight.api.tag.TagDefinition;
import pilotlight.foundation.memory.MemoryBudget;
import pilotlight.foundation.memory.MemoryBudget.Account;
import pilotlight.foundation.tag.Precondition;
import pilotlight.foundation.tag.TagRules;
import pilotlight.foundation.time.Deadline;

/**
 * All values, under one lock. Whatever changes a feed goes through here, which brings the tags up
 * to date before it lets go of the lock, and tells their owners after.
 */
final class Feeds {
  private static final Logger LOG = LoggerFactory.getLogger(Feeds.class);

  /** Something that happens to one feed. */
  record Change(Feed feed, Consumer<Feed> action) {}

  /**
   * What a round of ageing leaves for the sources.
   *
   * @param unused feeds that have been dropped
   * @param repeats feeds that should be followed anew
   * @param nanos until the next round; the largest long for never
   */
  record Aged(List<Feed> unused, List<Feed> repeats, long nanos) {}

  private final TimeSource time;
  private final Runnable tickSooner;
  private final Account values;
  private final Account caches;
  private final Map<TagAddress, Feed> feeds = new LinkedHashMap<>();
  private final List<Binding> unsettled = new ArrayList<>();
  private final Consumer<Tag> planner = this::plan;
  private long plannedAt;
  private long plannedWait = Long.MAX_VALUE;
  private boolean tickIsDue;

  Feeds(TimeSource time, MemoryBudget budget, Runnable tickSooner) {
    this.time = time;
    this.tickSooner = tickSooner;
    values = budget.open(MemoryBudget.Share.VALUES);
    caches = budget.open(MemoryBudget.Share.CACHES);
  }

  /** Runs a listener or a source's code, which may fail. */
  static void tell(Runnable foreignCode) {
    try {
      foreignCode.run();
    } catch (RuntimeException e) {
      LOG.error("A user or source of tags failed.", e);
    }
  }

  /** Gives a binding its tags. Returns the feeds whose sources should repeat what they know. */
  synchronized Collection<Feed> attach(Binding binding, List<TagDefinition> sorted) {
    Map<TagAddress, Feed> toFollow = new LinkedHashMap<>();
    for (TagDefinition definition : sorted) {
      TagRules rules = TagRules.of(definition);
      Tag.Input input = null;
      if (rules.formula() == null) {
        Feed feed = feed(Addresses.of(definition));
        Precondition online = rules.online();
        Field.Key key =
            new Field.Key(rules.extraction(), online == null ? "" : binding.owner + " " + online);
        boolean isNew = !feed.fields.containsKey(key);
        input = new Tag.Input(feed, feed.field(key));
        if (isNew && (input.field().content == null || input.field().cutOff != null)) {
          toFollow.put(feed.address, feed);
        }
      }
      Tag tag = new Tag(binding, binding.tags.size(), definition, rules, input);
      binding.tags.add(tag);
      binding.outdate(tag);
      if (input != null) {
        input.field().tags.add(tag);
      }
    }
    binding.settle(time.nanos(), tag -> {});
    return toFollow.values();
  }

  /** Takes a binding's tags from their fields, which linger. */
  synchronized void detach(Binding binding) {
    Deadline linger = Deadline.forSwap(TagTable.LINGER, time);
    for (Tag tag : binding.tags) {
      if (tag.input != null) {
        tag.input.field().tags.remove(tag);
        tag.input.field().linger = linger;
      }
    }
  }

  /** Returns the feed of an address, which it makes if need be. */
  synchronized Feed feed(TagAddress address) {
    return feeds.computeIfAbsent(address, none -> new Feed(address, time, values, caches));
  }

  synchronized List<Feed> where(Predicate<Feed> condition) {
    return feeds.values().stream().filter(condition).toList();
  }

  void change(Feed feed, Consumer<Feed> action) {
    apply(List.of(new Change(feed, action)));
  }

  /** Makes changes at once. Owners hear of each round of a batch before the next. */
  void apply(List<Change> changes) {
    boolean first = true;
    boolean more;
    do {
      List<Runnable> listeners;
      more = false;
      synchronized (this) {
        for (Change change : changes) {
          more |= step(change, first);
        }
        listeners = settle();
      }
      listeners.forEach(Feeds::tell);
      first = false;
    } while (more);
  }

  /** Returns the feed of a name that screens may use, and forgets the oldest that none does. */
  synchronized Feed setFeed(String name) {
    TagAddress address = Addresses.set(name);
    if (!feeds.containsKey(address)) {
      List<Feed> unclaimed = where(it -> Addresses.isSet(it) && it.fields.isEmpty());
      if (unclaimed.size() >= TagTable.UNCLAIMED) {
        drop(unclaimed.get(0));
      }
    }
    Feed feed = feed(address);
    feed.orphanedAt = null;
    feed.isAwaited = true;
    return feed;
  }

  /** Ages the values, and drops those that nobody follows. */
  Aged age() {
    List<Feed> unused = new ArrayList<>();
    List<Feed> repeats = new ArrayList<>();
    List<Runnable> listeners;
    long wait = Long.MAX_VALUE;
    synchronized (this) {
      long now = time.nanos();
      for (Feed feed : feeds.values()) {
        wait = Math.min(wait, Math.min(ageSource(feed, now), ageFields(feed, now)));
      }
      plannedAt = now;
      plannedWait = wait;
      listeners = settle();
      wait = plannedWait;
      for (Feed feed : feeds.values()) {
        boolean awaitsScreen = Addresses.isSet(feed) && (feed.last() != null || feed.isAwaited);
        if (feed.fields.isEmpty() && feed.inherited.isEmpty() && !awaitsScreen) {
          unused.add(feed);
        } else if (feed.takeWishForCopy()) {
          repeats.add(feed);
        }
      }
      unused.forEach(this::drop);
    }
    listeners.forEach(Feeds::tell);
    return new Aged(unused, repeats, wait);
  }

  /** Returns the values and their ages for a successor, and gives their memory back. */
  synchronized byte[] handOver() {
    feeds.values().forEach(Feed::finishRounds);
    byte[] note = Note.write(feeds.values(), time.nanos());
    feeds.clear();
    values.close();
    caches.close();
    return note;
  }

  synchronized void takeOver(byte[] note) {
    if (!Note.restore(note, this::feed, time)) {
      List.copyOf(feeds.values()).forEach(this::drop);
    }
  }

  /** Makes a change, or the next round of it. Tells whether there may be another. */
  private boolean step(Change change, boolean first) {
    Feed feed = change.feed();
    if (feed.dropped) {
      return false;
    }
    if (first) {
      // Another thread's batch ends before this change, though its owners miss the rest.
      feed.finishRounds();
      change.action().accept(feed);
    } else {
      feed.nextRound();
    }
    outdateTags(feed);
    tickIsDue |= feed.wantsCopy();
    return feed.hasRounds();
  }

  private void outdateTags(Feed feed) {
    for (Field field : feed.fields.values()) {
      if (field.changed) {
        field.changed = false;
        for (Tag tag : field.tags) {
          outdate(tag);
        }
      }
    }
  }

  private void outdate(Tag tag) {
    if (tag.binding.outdate(tag)) {
      unsettled.add(tag.binding);
    }
  }

  /** Works out all outdated tags, and returns whom to tell. */
  private List<Runnable> settle() {
    List<Runnable> listeners = new ArrayList<>(2);
    long now = time.nanos();
    for (Binding binding : unsettled) {
      if (binding.settle(now, planner) && !listeners.contains(binding.changed)) {
        listeners.add(binding.changed);
      }
    }
    unsettled.clear();
    if (tickIsDue) {
      tickIsDue = false;
      listeners.add(tickSooner);
    }
    return listeners;
  }

  private void plan(Tag tag) {
    long now = time.nanos();
    long left = tag.timeLeft(now);
    if (left != Long.MAX_VALUE && left + (now - plannedAt) < plannedWait) {
      plannedAt = now;
      plannedWait = left;
      tickIsDue = true;
    }
    tickIsDue |= tag.input != null && tag.input.feed().wantsCopy();
  }

  private long ageSource(Feed feed, long now) {
    long left =
        feed.orphanedAt == null ? Long.MAX_VALUE : left(TagTable.GRACE, feed.orphanedAt, now);
    if (left > 0) {
      return left;
    }
    feed.orphanedAt = null;
    String reason = Addresses.noSource(Addresses.carrier(feed));
    step(new Change(feed, it -> it.lost(reason)), true);
    return Long.MAX_VALUE;
  }

  private long ageFields(Feed feed, long now) {
    long wait = feed.hasRounds() ? 0 : Math.min(linger(feed.fields), linger(feed.inherited));
    for (Field field : feed.fields.values()) {
      for (Tag tag : field.tags) {
        long left = tag.timeLeft(now);
        if (left <= 0) {
          outdate(tag);
        } else {
          wait = Math.min(wait, left);
        }
      }
    }
    return wait;
  }

  /** Drops the fields that have long been unused. Returns when the next one is due. */
  private static long linger(Map<?, Field> fields) {
    long wait = Long.MAX_VALUE;
    for (var each = fields.values().iterator(); each.hasNext(); ) {
      Field field = each.next();
      if (!field.tags.isEmpty()) {
        continue;
      }
      long left = field.linger == null ? 0 : field.linger.left().toNanos();
      if (left > 0) {
        wait = Math.min(wait, left);
      } else {
        field.hold(null);
        each.remove();
      }
    }
    return wait;
  }

  private static long left(Duration span, long since, long now) {
    return span.toNanos() - (now - since);
  }

  private void drop(Feed feed) {
    feeds.remove(feed.address);
    feed.inherited.values().forEach(field -> field.hold(null));
    feed.remember(null);
    feed.dropped = true;
  }
}
