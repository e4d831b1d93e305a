package pilotlight.sparkplug.edge;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import pilotlight.api.RefusedException;
import pilotlight.api.Registration;
import pilotlight.api.TimeSource;
import pilotlight.api.broker.Broker;
import pilotlight.api.tag.TagAddress;
import pilotlight.api.tag.TagSink;
import pilotlight.api.tag.TagSource;
import pilotlight.api.tag.TagWrite;
import pilotlight.foundation.memory.MemoryBudget;
import pilotlight.foundation.store.NoteCodec;
import pilotlight.foundation.store.NoteInput;
import pilotlight.foundation.store.NoteOutput;
import pilotlight.foundation.topic.TopicDecoder.Listening;
import pilotlight.sparkplug.payload.CommandPayloads;
import pilotlight.sparkplug.payload.CommandPayloads.Target;

/** Feeds tags from the edge nodes that they name. It has no thread: something must tick it. */
public final class SparkplugSource implements TagSource {
  /** The kind of source. */
  public static final String NAME = "sparkplug";

  /** A node is followed for this long after its last tag, since births are hard to come by. */
  static final Duration LINGER = Duration.ofMinutes(10);

  /** The size of the messages that may wait for their turn, over all nodes. */
  private static final int MOST_WAITING_BYTES = 1 << 20;

  /** The parameter of a follower for which no birth is requested. */
  private static final String LISTENS_ONLY = "(listens only)";

  private static final NoteCodec NOTE = new NoteCodec("the edge nodes' births", 2);
  private static final Duration UNTIL_WOKEN = Duration.ofDays(1);

  private final Broker broker;
  private final TimeSource time;
  private final Random random;
  private final MemoryBudget.Account memory;
  private final Runnable tickSooner;
  private final Semaphore waitingRoom = new Semaphore(MOST_WAITING_BYTES);
  private final Map<NodeAddress, NodeSubscription> subscriptions = new HashMap<>();

  /**
   * Makes a source.
   *
   * @param tickSooner runs when the wait that {@link #tick} last returned has become too long
   */
  public SparkplugSource(
      Broker broker, TimeSource time, Random random, MemoryBudget budget, Runnable tickSooner) {
    this.broker = broker;
    this.time = time;
    this.random = random;
    this.memory = budget.open(MemoryBudget.Share.CACHES);
    this.tickSooner = tickSooner;
  }

  /** Returns how to follow a metric without asking for a birth, if the address is one. */
  public static Optional<Listening> listenTo(TagAddress address) throws RefusedException {
    if (!address.source().equals(NAME)) {
      return Optional.empty();
    }
    String filter = MetricAddress.of(address.parameters()).node().filter();
    Map<String, String> parameters = new HashMap<>(address.parameters());
    parameters.put(LISTENS_ONLY, "");
    return Optional.of(new Listening(new TagAddress(NAME, parameters), filter));
  }

  @Override
  public synchronized Registration follow(Map<String, String> parameters, TagSink sink)
      throws RefusedException {
    Map<String, String> names = new HashMap<>(parameters);
    int requesters = names.remove(LISTENS_ONLY) == null ? 1 : 0;
    MetricAddress address = MetricAddress.of(names);
    NodeSubscription subscription = subscription(address.node());
    Registration following = subscription.node.follow(address, sink);
    subscription.followers++;
    subscription.requesters += requesters;
    subscription.open();
    tickSooner.run();
    AtomicBoolean open = new AtomicBoolean(true);
    return () -> {
      if (open.getAndSet(false)) {
        following.close();
        unfollow(subscription, requesters);
      }
    };
  }

  @Override
  public CompletionStage<Void> write(Map<String, String> parameters, TagWrite write) {
    try {
      MetricAddress address = MetricAddress.of(parameters);
      List<Target> path = followed(address.node()).commandPath(address);
      return broker.publishAtMostOnce(
          address.commandTopic(), CommandPayloads.write(path, write, time.now()));
    } catch (RefusedException e) {
      return CompletableFuture.failedFuture(e);
    }
  }

  /** Does what is due, and returns when to call it again. */
  public synchronized Duration tick(RebirthPolicy rebirths) {
    long wait = UNTIL_WOKEN.toNanos();
    for (Iterator<NodeSubscription> all = subscriptions.values().iterator(); all.hasNext(); ) {
      NodeSubscription each = all.next();
      long left =
          each.followers > 0 ? Long.MAX_VALUE : each.unfollowedAt + LINGER.toNanos() - time.nanos();
      if (left > 0) {
        wait = Math.min(wait, Math.min(left, each.tick(rebirths)));
      } else {
        each.close();
        each.node.close();
        all.remove();
      }
    }
    return Duration.ofNanos(wait);
  }

  /** Lets go of the broker and of its memory, and returns the births for a successor. */
  public synchronized byte[] handOver() {
    subscriptions.values().forEach(NodeSubscription::close);
    byte[] note = NOTE.write(this::writeNote);
    memory.close();
    return note;
  }

  /** Starts from a predecessor's births. Call it before anything else. */
  public synchronized void takeOver(byte[] note) {
    if (!NOTE.restore(note, this::readNote)) {
      subscriptions.values().forEach(each -> each.node.close());
      subscriptions.clear();
    }
  }

  private void writeNote(NoteOutput out) throws IOException {
    out.writeInt(subscriptions.size());
    for (Map.Entry<NodeAddress, NodeSubscription> each : subscriptions.entrySet()) {
      out.writeText(each.getKey().group());
      out.writeText(each.getKey().name());
      each.getValue().node.write(out);
    }
  }

  private void readNote(NoteInput in) throws IOException {
    for (int count = in.readInt(); count > 0; count--) {
      subscription(new NodeAddress(in.readText(), in.readText())).node.read(in);
    }
  }

  private synchronized EdgeNode followed(NodeAddress address) throws RefusedException {
    NodeSubscription subscription = subscriptions.get(address);
    if (subscription == null || !subscription.isOpen()) {
      throw new RefusedException("no tag follows the edge node, so its birth is not known");
    }
    return subscription.node;
  }

  private NodeSubscription subscription(NodeAddress address) {
    return subscriptions.computeIfAbsent(
        address,
        none ->
            new NodeSubscription(
                address,
                new EdgeNode(memory, waitingRoom, time, tickSooner),
                broker,
                time,
                random));
  }

  private synchronized void unfollow(NodeSubscription subscription, int requesters) {
    subscription.followers--;
    subscription.requesters -= requesters;
    subscription.unfollowedAt = time.nanos();
    tickSooner.run();
  }
}
