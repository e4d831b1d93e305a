package pilotlight.mqtt.client;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import pilotlight.api.RefusedException;
import pilotlight.api.Registration;
import pilotlight.api.TimeSource;
import pilotlight.api.broker.Subscriber;
import pilotlight.foundation.memory.MemoryBudget;
import pilotlight.foundation.memory.Spool;
import pilotlight.foundation.retry.FaultLog;
import pilotlight.foundation.text.Quote;
import pilotlight.foundation.time.Deadline;
import pilotlight.foundation.topic.Topics;
import pilotlight.mqtt.outbox.Outbox;
import pilotlight.mqtt.session.Receiver;
import pilotlight.mqtt.session.Session;
import pilotlight.mqtt.settings.MqttSettings;

/**
 * Who wants which topics, across sessions. Messages are given out without the lock. A loss is told
 * under it, so that it cannot overtake the next session's messages.
 */
final class Subscriptions implements Receiver {
  /** A filter outlives its last subscriber by this, so that a successor misses nothing. */
  private static final Duration LINGER = Duration.ofSeconds(5);

  private static final int LARGEST_KEPT_FOR_SUCCESSOR = 4096;

  /** One subscriber's subscription. Two equal ones are still two. */
  private static final class Subscription {
    final String pattern;
    final int qos;
    final Subscriber subscriber;

    Subscription(String pattern, int qos, Subscriber subscriber) {
      this.pattern = pattern;
      this.qos = qos;
      this.subscriber = subscriber;
    }
  }

  private static final class Filter {
    final String text;

    /** What the broker is asked for: the text, or a filter of the settings that covers it. */
    final String sent;

    final List<Subscription> subscriptions = new ArrayList<>();
    byte @Nullable [] missed;

    /** Whether nothing has come since the filter was last asked for. */
    boolean awaitsRetained;

    Filter(String text, String sent) {
      this.text = text;
      this.sent = sent;
    }

    boolean isCovered() {
      return !sent.equals(text);
    }
  }

  final LongAdder received = new LongAdder();
  final LongAdder skipped = new LongAdder();
  final LongAdder unmatched = new LongAdder();

  private final TimeSource time;
  private final Runnable tickSooner;
  private final FaultLog faults;
  private final MemoryBudget.Account memory;
  private final Map<String, Filter> filters = new LinkedHashMap<>();
  private final List<Filter> wildcards = new ArrayList<>();

  /** The filters without subscriptions, oldest first, and when to drop each. */
  private final Map<Filter, Deadline> lingering = new LinkedHashMap<>();

  private MqttSettings settings;
  private volatile @Nullable Outbox outbox;
  private @Nullable String loss;
  private long droppedAt;

  Subscriptions(MqttSettings settings, MemoryBudget budget, TimeSource time, Runnable tickSooner) {
    memory = budget.open(MemoryBudget.Share.CACHES);
    this.settings = settings;
    this.time = time;
    this.tickSooner = tickSooner;
    faults = new FaultLog(LoggerFactory.getLogger(Subscriptions.class), time);
    droppedAt = time.nanos() - LINGER.toNanos();
  }

  /** Subscribes anew even to a filter that is in force, so that its retained copies come again. */
  synchronized Registration add(String pattern, int qos, Subscriber subscriber)
      throws RefusedException {
    Topics.filter(settings.expand(pattern));
    Subscription subscription = new Subscription(pattern, qos, subscriber);
    Filter filter = file(subscription);
    byte[] missed = takeMissed(filter);
    if (missed != null) {
      tell(List.of(subscription), it -> it.message(filter.text, missed, false));
    }
    String reason = loss;
    if (reason != null) {
      tell(List.of(subscription), it -> it.lost(reason));
    }
    request(filter);
    return () -> remove(subscription);
  }

  synchronized boolean has(String filter) {
    return filters.containsKey(filter);
  }

  /** Makes the broker send a filter's retained messages again. */
  synchronized void repeat(String filter) {
    Filter known = filters.get(filter);
    if (known != null) {
      request(known);
    }
  }

  /** Asks a new session for all filters: requests first, and else in the order of their coming. */
  synchronized void attach(Outbox fresh, MqttSettings inForce) {
    List<Subscription> all =
        allOf(filters.values().stream()).stream()
            .sorted(Comparator.comparingInt(it -> -it.qos))
            .toList();
    lingering.keySet().forEach(this::takeMissed);
    filters.clear();
    wildcards.clear();
    lingering.clear();
    settings = inForce;
    outbox = fresh;
    loss = null;
    all.forEach(this::file);
    filters.values().forEach(this::request);
  }

  synchronized void lost(String reason) {
    outbox = null;
    if (!reason.equals(loss)) {
      loss = reason;
      tell(allOf(filters.values().stream()), it -> it.lost(reason));
    }
  }

  /** Tells those who depend on a filter that the broker does not take it. */
  synchronized void refused(String sent, String reason) {
    tell(
        allOf(filters.values().stream().filter(it -> it.sent.equals(sent))),
        it -> it.refused(reason));
  }

  /** Drops the filters that are due. Returns the nanoseconds until the next is. */
  synchronized long tick() {
    while (!lingering.isEmpty()) {
      Map.Entry<Filter, Deadline> oldest = lingering.entrySet().iterator().next();
      Duration left = oldest.getValue().left();
      if (!left.isZero()) {
        return left.toNanos();
      }
      lingering.remove(oldest.getKey());
      drop(oldest.getKey());
    }
    return Long.MAX_VALUE;
  }

  void close() {
    memory.close();
  }

  @Override
  public void message(String delivered, Spool payload, boolean retained) {
    received.increment();
    Outbox source = outbox;
    if (source != null && retained) {
      source.retainedCame(delivered);
    } else if (source != null && source.isSecondCopy(delivered, payload)) {
      return;
    }
    String topic = asSubscribed(delivered);
    List<Subscription> audience;
    synchronized (this) {
      audience = audience(topic, retained);
      Filter exact = filters.get(topic);
      if (exact != null && exact.subscriptions.isEmpty() && !retained) {
        takeMissed(exact);
        boolean kept =
            payload.size() <= LARGEST_KEPT_FOR_SUCCESSOR && memory.tryAdd(payload.size());
        exact.missed = kept ? payload.bytes() : null;
      }
    }
    tell(audience, it -> give(it, topic, payload, retained));
  }

  @Override
  public void skipped(String delivered, int size) {
    skipped.increment();
    String topic = asSubscribed(delivered);
    String reason =
        "a message of %s bytes was skipped: the limit is %s MiB."
            .formatted(size, Session.LIMIT >> 20);
    faults.failed(Quote.of(topic) + ": " + reason);
    tell(audience(topic, false), it -> it.skipped(topic, reason));
  }

  /** Returns a topic as it was subscribed to, and tells of one that matches no filter. */
  private synchronized String asSubscribed(String topic) {
    Outbox source = outbox;
    if (filters.containsKey(topic)
        || source == null
        || source.hasAskedFor(topic)
        || matchesWildcard(topic)) {
      return topic;
    }
    Optional<String> dotted =
        filters.values().stream()
            .flatMap(it -> RabbitMqTopics.restore(it.sent, topic).stream())
            .findFirst();
    // The messages of a filter that was just dropped may still be on their way.
    if (dotted.isEmpty() && time.nanos() - droppedAt >= LINGER.toNanos()) {
      unmatched.increment();
      faults.failed(
          "The broker sent a message on "
              + Quote.of(topic)
              + ", which matches no subscription. It may respell topics: see whether a tag's"
              + " topic differs from this in a character.");
    }
    return dotted.orElse(topic);
  }

  private boolean matchesWildcard(String topic) {
    for (Filter filter : wildcards) {
      if (Topics.matches(filter.text, topic)) {
        return true;
      }
    }
    return coverOf(topic) != null;
  }

  private @Nullable String coverOf(String topic) {
    for (String cover : settings.covers()) {
      if (Topics.matches(cover, topic)) {
        return cover;
      }
    }
    return null;
  }

  private synchronized List<Subscription> audience(String topic, boolean retained) {
    List<Subscription> audience = new ArrayList<>();
    Filter exact = Topics.hasWildcard(topic) ? null : filters.get(topic);
    // A cover is asked for again for each new topic. Its old copies must not replace newer values.
    if (exact != null && (!retained || !exact.isCovered() || exact.awaitsRetained)) {
      exact.awaitsRetained = false;
      audience.addAll(exact.subscriptions);
    }
    for (Filter filter : wildcards) {
      if (Topics.matches(filter.text, topic)) {
        audience.addAll(filter.subscriptions);
      }
    }
    return audience;
  }

  private Filter file(Subscription subscription) {
    String text = settings.expand(subscription.pattern);
    Filter filter = filters.get(text);
    if (filter == null) {
      String cover = Topics.hasWildcard(text) ? null : coverOf(text);
      filter = new Filter(text, cover == null ? text : cover);
      filters.put(text, filter);
      if (Topics.hasWildcard(text)) {
        wildcards.add(filter);
      }
    } else if (filter.subscriptions.isEmpty()) {
      lingering.remove(filter);
    }
    filter.subscriptions.add(subscription);
    return filter;
  }

  private synchronized void remove(Subscription subscription) {
    Filter filter = filters.get(settings.expand(subscription.pattern));
    if (filter != null
        && filter.subscriptions.remove(subscription)
        && filter.subscriptions.isEmpty()) {
      if (Topics.hasWildcard(filter.text)) {
        drop(filter);
      } else {
        lingering.put(filter, Deadline.forSwap(LINGER, time));
        tickSooner.run();
      }
    }
  }

  private void drop(Filter filter) {
    takeMissed(filter);
    filters.remove(filter.text);
    wildcards.remove(filter);
    droppedAt = time.nanos();
    Outbox current = outbox;
    if (current != null && filters.values().stream().noneMatch(it -> it.sent.equals(filter.sent))) {
      current.unsubscribe(filter.sent);
    }
  }

  private void request(Filter filter) {
    Outbox current = outbox;
    if (current != null && !filter.subscriptions.isEmpty()) {
      int qos = filter.subscriptions.stream().mapToInt(it -> it.qos).max().orElse(0);
      filter.awaitsRetained = true;
      current.subscribe(filter.sent, qos);
      if (filter.isCovered()) {
        current.fetchRetained(filter.text, qos);
      }
    }
  }

  private byte @Nullable [] takeMissed(Filter filter) {
    byte[] missed = filter.missed;
    filter.missed = null;
    memory.release(missed == null ? 0 : missed.length);
    return missed;
  }

  private static void give(Subscriber subscriber, String topic, Spool payload, boolean retained) {
    if (subscriber instanceof SpoolSubscriber spooled) {
      spooled.message(topic, payload, retained);
    } else {
      subscriber.message(topic, payload.bytes(), retained);
    }
  }

  private static List<Subscription> allOf(Stream<Filter> some) {
    return some.flatMap(it -> it.subscriptions.stream()).toList();
  }

  private void tell(List<Subscription> audience, Consumer<Subscriber> news) {
    for (Subscription subscription : audience) {
      try {
        news.accept(subscription.subscriber);
      } catch (RuntimeException | LinkageError | StackOverflowError e) {
        faults.failed("The subscriber of " + Quote.of(subscription.pattern) + " failed: " + e);
      }
    }
  }
}
