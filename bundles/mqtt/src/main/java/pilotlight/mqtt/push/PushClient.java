package pilotlight.mqtt.push;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import org.slf4j.LoggerFactory;
import pilotlight.api.RefusedException;
import pilotlight.foundation.json.Json;
import pilotlight.foundation.memory.Spool;
import pilotlight.foundation.text.Causes;
import pilotlight.foundation.text.Quote;
import pilotlight.mqtt.session.Disconnect;
import pilotlight.mqtt.session.Receiver;
import pilotlight.mqtt.session.Session;
import pilotlight.mqtt.session.Sessions;
import pilotlight.mqtt.settings.MqttSettings;

/** The connection of one push: it learns who is online, publishes, and collects the replies. */
final class PushClient implements Receiver, AutoCloseable {
  /** Nothing marks the end of the retained messages but a pause. */
  private static final Duration PAUSE = Duration.ofMillis(300);

  private static final Duration LOOK = Duration.ofMillis(250);

  /** The time that a broker has to confirm a message which it has read. */
  private static final Duration CONFIRMATION = Duration.ofSeconds(10);

  /** A node's answer. */
  record Reply(String node, Map<String, Object> fields) {}

  private final MqttSettings settings;
  private final Map<String, Integer> qosByFilter = new LinkedHashMap<>();
  private final Map<String, String> statuses = new ConcurrentHashMap<>();
  private final Map<String, List<?>> groups = new ConcurrentHashMap<>();
  private final BlockingQueue<Reply> replies = new LinkedBlockingQueue<>();
  private final Semaphore retainedMessages = new Semaphore(0);
  private volatile String request = "";
  private volatile boolean sawRetained;
  private Session session;
  private int qos = 1;

  /** Connects to the first address that will have it. */
  PushClient(MqttSettings settings) throws RefusedException, InterruptedException {
    this.settings = settings;
    this.session = connect();
  }

  /** Returns the filter of one of a node's topics, or for {@code +} of all nodes'. */
  String filter(String node, String level) {
    return settings.topicOf(node, level);
  }

  /** Subscribes to a few filters, in place of the last ones, as brokers limit their number. */
  void listenTo(List<String> filters) throws RefusedException, InterruptedException {
    List<String> obsolete =
        qosByFilter.keySet().stream().filter(it -> !filters.contains(it)).toList();
    if (!obsolete.isEmpty()) {
      session.unsubscribe(obsolete);
    }
    qosByFilter.clear();
    filters.forEach(filter -> qosByFilter.put(filter, filter.endsWith("/reply") ? 1 : 0));
    subscribe();
  }

  /** Tells whether any retained message has come. Some brokers send none to wildcard filters. */
  boolean sawRetained() {
    return sawRetained;
  }

  /** Waits until the retained messages of what is listened to have stopped coming. */
  void awaitRetained() throws InterruptedException {
    while (retainedMessages.tryAcquire(PAUSE.toMillis(), TimeUnit.MILLISECONDS)) {
      retainedMessages.drainPermits();
    }
  }

  boolean isOnline(String node) {
    return "online".equals(statuses.get(node));
  }

  boolean isOffline(String node) {
    return "offline".equals(statuses.get(node));
  }

  Set<String> membersOf(String group) {
    Set<String> members = new TreeSet<>(groups.keySet());
    members.removeIf(node -> !groups.getOrDefault(node, List.of()).contains(group));
    return members;
  }

  /** Publishes, telling the percentage that is out, and returns once the broker has it all. */
  void send(String addressee, PushMessage message, IntConsumer progress)
      throws RefusedException, InterruptedException {
    String topic = settings.topicOf(addressee, message.topic());
    request = slashed(topic);
    replies.clear();
    try {
      publish(topic, message, progress);
    } catch (RefusedException e) {
      if (!session.disconnect().filter(Disconnect::mayBeAnAnswer).isPresent()) {
        throw e;
      }
      String withSlashes = settings.topicOf(addressee, slashed(message.topic()));
      if (withSlashes.equals(topic) || !refusesDots(topic)) {
        throw new RefusedException(
            "%s Unconfirmed: %s bytes to %s. Check its access list and its limit on the size of a message%s."
                .formatted(
                    e.getMessage(),
                    message.payload().length,
                    Quote.of(topic),
                    message.retain() ? "; if it keeps no retained messages, use --no-retain" : ""));
      }
      subscribe();
      publish(withSlashes, message, progress);
    }
  }

  /** Returns the next reply to what was sent last, if one comes before this monotonic time. */
  Optional<Reply> nextReply(long deadline) throws RefusedException, InterruptedException {
    while (true) {
      long left = deadline - System.nanoTime();
      Reply reply = replies.poll(Math.min(left, LOOK.toNanos()), TimeUnit.NANOSECONDS);
      if (reply != null || left <= 0) {
        return Optional.ofNullable(reply);
      }
      if (!session.isUp()) {
        throw lost(session.disconnect().orElseThrow().reason());
      }
    }
  }

  @Override
  public void message(String topic, Spool content, boolean retained) {
    int start = settings.prefix().length() + 1;
    int end = topic.lastIndexOf('/');
    // A name has no slashes, but RabbitMQ delivers its dots as such.
    String node = end < start ? "" : topic.substring(start, end).replace('/', '.');
    byte[] payload = content.bytes();
    try {
      if (topic.endsWith("/status")) {
        statuses.put(node, new String(payload, UTF_8));
      } else if (topic.endsWith("/state")) {
        groups.put(
            node, Json.object(payload).get("groups") instanceof List<?> all ? all : List.of());
      } else if (!retained) {
        Map<String, Object> fields = Json.object(payload);
        if (request.equals(slashed(String.valueOf(fields.get("topic"))))) {
          replies.add(new Reply(node, fields));
        }
      }
    } catch (RefusedException e) {
      LoggerFactory.getLogger(PushClient.class).debug("{} is not from a node.", Quote.of(topic), e);
    }
    if (retained) {
      sawRetained = true;
      retainedMessages.release();
    }
  }

  /** No node sends anything that large. */
  @Override
  public void skipped(String topic, int size) {}

  @Override
  public void close() {
    session.close();
  }

  private void subscribe() throws RefusedException, InterruptedException {
    Map<String, Integer> granted;
    try {
      granted = await(session.subscribe(qosByFilter).toCompletableFuture(), () -> {});
    } catch (RefusedException e) {
      throw new RefusedException(
          e.getMessage()
              + " Nothing was sent. Check that its access list allows subscribing to "
              + String.join(", ", qosByFilter.keySet().stream().map(Quote::of).toList())
              + ".");
    }
    for (String filter : qosByFilter.keySet()) {
      if (filter.endsWith("/reply")) {
        Integer given = granted.get(filter);
        if (given == null) {
          throw new RefusedException(
              "The broker denied the subscription to " + Quote.of(filter) + ". Nothing was sent.");
        }
        // A broker that grants no QoS 1 closes the connection on such a message.
        qos = Math.min(qos, given);
      }
    }
  }

  private void publish(String topic, PushMessage message, IntConsumer progress)
      throws RefusedException, InterruptedException {
    Session over = session;
    long before = over.bytesSent();
    long size = Math.max(1, message.payload().length);
    CompletableFuture<Void> taken = over.publish(topic, message.payload(), qos, message.retain());
    AtomicBoolean written = new AtomicBoolean();
    await(
        taken,
        () -> {
          long sent = over.bytesSent() - before;
          progress.accept((int) Math.min(99, 100 * sent / size));
          if (sent >= size && !written.getAndSet(true)) {
            over.roundTrip()
                .thenRunAsync(
                    () -> abortUnlessDone(over, taken),
                    CompletableFuture.delayedExecutor(CONFIRMATION.toSeconds(), TimeUnit.SECONDS));
          }
        });
  }

  /** RabbitMQ keeps the connection, and never answers a message that is too large. */
  private static void abortUnlessDone(Session over, CompletableFuture<Void> taken) {
    if (!taken.isDone()) {
      over.abort(
          new Disconnect("the broker did not confirm the message.", Disconnect.Kind.STALLED));
    }
  }

  /**
   * Connects anew, and tells whether the broker denies a topic with dots. Only then is it certain
   * that the message was not delivered, and may be sent again.
   */
  private boolean refusesDots(String topic) throws InterruptedException {
    session.close();
    try {
      session = connect();
      return await(session.subscribe(Map.of(topic, 0)).toCompletableFuture(), () -> {}).isEmpty();
    } catch (RefusedException forAnotherReason) {
      return false;
    }
  }

  private static String slashed(String topic) {
    return topic.replace('.', '/');
  }

  private Session connect() throws RefusedException, InterruptedException {
    return Sessions.connect(settings.access(), this);
  }

  /** Waits for as long as the connection lasts; its keep-alive notices a silent broker. */
  private <T> T await(CompletableFuture<T> answer, Runnable meanwhile)
      throws RefusedException, InterruptedException {
    while (true) {
      try {
        return answer.get(LOOK.toMillis(), TimeUnit.MILLISECONDS);
      } catch (TimeoutException notYet) {
        meanwhile.run();
      } catch (ExecutionException e) {

        throw lost(
            session
                .disconnect()
                .map(Disconnect::reason)
                .orElseGet(() -> Causes.of(e.getCause() == null ? e : e.getCause())));
      }
    }
  }

  private RefusedException lost(String reason) {
    return new RefusedException(session.endpoint() + ": " + reason);
  }
}
