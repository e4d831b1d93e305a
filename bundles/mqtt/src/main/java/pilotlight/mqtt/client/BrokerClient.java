package pilotlight.mqtt.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.api.Registration;
import pilotlight.api.TimeSource;
import pilotlight.api.broker.Broker;
import pilotlight.api.broker.Connection;
import pilotlight.api.broker.Subscriber;
import pilotlight.api.health.Check;
import pilotlight.api.health.Metric;
import pilotlight.api.health.Probe;
import pilotlight.foundation.memory.MemoryBudget;
import pilotlight.foundation.retry.FaultLog;
import pilotlight.foundation.retry.Routine;
import pilotlight.foundation.topic.Topics;
import pilotlight.mqtt.outbox.Outbox;
import pilotlight.mqtt.outbox.Publication.Mode;
import pilotlight.mqtt.outbox.Suspects;
import pilotlight.mqtt.outbox.Suspects.Finding;
import pilotlight.mqtt.session.Disconnect;
import pilotlight.mqtt.session.Features;
import pilotlight.mqtt.session.Session;
import pilotlight.mqtt.settings.MqttSettings;

/**
 * Keeps the node connected, for as long as it takes. One thread makes and ends the sessions; the
 * fields that are not volatile are its own.
 */
public final class BrokerClient implements Broker, Probe, AutoCloseable {
  static final String OFFLINE = "offline";

  private static final Logger LOG = LoggerFactory.getLogger(BrokerClient.class);

  /** A new client may be taking over in a swap, so for this long it does not call values stale. */
  private static final Duration GRACE = Duration.ofSeconds(3);

  /** An operator's command that has not got through by then must not arrive later. */
  private static final Duration COMMAND_PATIENCE = Duration.ofSeconds(5);

  private static final Duration UNTIL_WOKEN = Duration.ofDays(1);

  private final MemoryBudget budget;
  private final TimeSource time;
  private final Routine routine = new Routine("mqtt", this::step);
  private final Subscriptions subscriptions;
  private final FaultLog faults;
  private final List<Runnable> watchers = new CopyOnWriteArrayList<>();
  private final LongAdder connections = new LongAdder();
  private final LongAdder sent = new LongAdder();
  private final LongAdder refusedRequests = new LongAdder();
  private volatile MqttSettings wanted;
  private volatile @Nullable OpenConnection connected;
  private Dialer dialer;
  private @Nullable Long graceEnd;

  /** Prepares a client without starting it. */
  public BrokerClient(MqttSettings settings, MemoryBudget budget, TimeSource time) {
    this.budget = budget;
    this.time = time;
    wanted = settings;
    subscriptions = new Subscriptions(settings, budget, time, routine::wake);
    dialer = new Dialer(settings, subscriptions, time, routine::wake);
    faults = new FaultLog(LOG, time);
    graceEnd = time.nanos() + GRACE.toNanos();
  }

  /** Starts to connect. */
  public void start() {
    routine.start();
  }

  /** Takes new settings, and reconnects only if they call for it. */
  public void configure(MqttSettings settings) {
    wanted = settings;
    routine.wake();
    watchers.forEach(Runnable::run);
  }

  public MqttSettings settings() {
    return wanted;
  }

  /** Has something run, on any thread, whenever the connection or the settings have changed. */
  public Registration watch(Runnable watcher) {
    watchers.add(watcher);
    return () -> watchers.remove(watcher);
  }

  @Override
  public Connection connection() {
    OpenConnection now = usable();
    return now == null
        ? new Connection(wanted.node(), 0, faults.fault().orElse("connecting"))
        : new Connection(wanted.node(), now.since() | 1, now.session().endpoint().toString());
  }

  @Override
  public CompletionStage<Void> publish(String topic, byte[] payload, boolean retain) {
    return command(topic, payload, retain, Mode.COMMAND);
  }

  @Override
  public CompletionStage<Void> publishAtMostOnce(String topic, byte[] payload) {
    return command(topic, payload, false, Mode.AT_MOST_ONCE);
  }

  /** Publishes to one of the node's own topics. Unlike a command, this may wait on a slow line. */
  public CompletionStage<Void> report(String rest, byte[] payload, boolean retain) {
    OpenConnection now = usable();
    // Without a will, a retained "online" would outlast a node that has failed.
    boolean misleading =
        rest.equals("status") && now != null && now.session().features() == Features.NO_WILL;
    return send(now, wanted.topic(rest), payload, retain && !misleading, Mode.REPORT);
  }

  @Override
  public CompletionStage<Void> reply(String requestTopic, List<Problem> problems) {
    if (!problems.isEmpty()) {
      refusedRequests.increment();
    }
    return repeatReply(requestTopic, problems);
  }

  /** Sends a reply that has been counted. */
  public CompletionStage<Void> repeatReply(String requestTopic, List<Problem> problems) {
    return report("reply", Reply.json(requestTopic, problems), false);
  }

  /** Subscribes at QoS 0: in a clean session, QoS 1 would add only a wait for each value. */
  @Override
  public Registration subscribe(String filter, Subscriber subscriber) throws RefusedException {
    return subscriptions.add(filter, 0, subscriber);
  }

  /** Subscribes at QoS 1, which a busy broker is the last to drop, and ahead of all values. */
  public Registration subscribeToRequests(String filter, Subscriber subscriber)
      throws RefusedException {
    return subscriptions.add(filter, 1, subscriber);
  }

  boolean follows(String filter) {
    return subscriptions.has(filter);
  }

  /** Makes the broker send the retained messages of a subscription again. */
  public void repeat(String filter) {
    subscriptions.repeat(filter);
  }

  /** Asks for a retained request by name, if the broker does not send those to wildcards. */
  public void fetchRetained(String topic) {
    OpenConnection now = usable();
    if (now != null) {
      now.outbox().fetchRetained(topic, 1);
    }
  }

  @Override
  public List<Check> checks() {
    OpenConnection now = usable();
    String fault = faults.fault().orElse(null);
    return List.of(
        now == null || fault != null
            ? new Check("broker", Check.Status.FAULT, fault == null ? "connecting" : fault)
            : now.check(wanted.admin()));
  }

  @Override
  public List<Metric> metrics() {
    String refused = "Messages that were too large, and requests that were answered with an error.";
    String unmatched = "Messages that matched no subscription.";
    return List.of(
        metric("connected", "1 while the broker is connected.", usable() == null ? 0 : 1),
        metric(
            "reconnects_total", "Connections after the first.", Math.max(0, connections.sum() - 1)),
        metric("received_messages_total", "Messages received.", subscriptions.received.sum()),
        metric("sent_messages_total", "Messages published.", sent.sum()),
        metric(
            "refused_messages_total", refused, subscriptions.skipped.sum() + refusedRequests.sum()),
        metric("unmatched_messages_total", unmatched, subscriptions.unmatched.sum()));
  }

  /** Says {@code offline}, disconnects, and waits for all threads to end. */
  @Override
  public void close() {
    routine.close();
    leave();
    subscriptions.close();
  }

  private @Nullable OpenConnection usable() {
    OpenConnection now = connected;
    return now != null && now.session().isUp() && wanted.connectsLike(now.settings()) ? now : null;
  }

  private CompletionStage<Void> command(String topic, byte[] payload, boolean retain, Mode mode) {
    OpenConnection now = usable();
    CompletableFuture<Void> taken = send(now, wanted.expand(topic), payload, retain, mode);
    if (now != null) {
      now.session().abortIfUnconfirmed(taken, COMMAND_PATIENCE);
    }
    return taken;
  }

  private CompletableFuture<Void> send(
      @Nullable OpenConnection over, String topic, byte[] payload, boolean retain, Mode mode) {
    try {
      Topics.name(topic);
      if (over == null) {
        throw new RefusedException("there is no connection to the broker.");
      }
      sent.increment();
      return over.outbox().publish(topic, payload, retain, mode);
    } catch (RefusedException e) {
      return CompletableFuture.failedFuture(e);
    }
  }

  private Duration step() {
    MqttSettings settings = wanted;
    if (!settings.connectsLike(dialer.settings())) {
      leave();
      subscriptions.lost("the MQTT settings have changed");
      dialer = new Dialer(settings, subscriptions, time, routine::wake);
    }
    long wait = subscriptions.tick();
    OpenConnection now = connected;
    wait = Math.min(wait, now == null ? dialer.step(this::adopt, this::lose) : keep(now));
    return Duration.ofNanos(Math.min(Math.min(wait, endGraceWhenDue()), UNTIL_WOKEN.toNanos()));
  }

  /** Nothing is sent before the outbox's first step, so all who see the connection come after. */
  private void adopt(Session session) {
    MqttSettings settings = dialer.settings();
    Suspects suspects = dialer.suspects(session.endpoint());
    String spare = settings.topic("set/spare");
    Outbox outbox =
        new Outbox(session, suspects, spare, subscriptions::refused, budget, time, routine::wake);
    graceEnd = null;
    connections.increment();
    subscriptions.attach(outbox, settings);
    if (!dialer.suspectsDuplicateId()) {
      announce(session);
    }
    connected = new OpenConnection(session, outbox, suspects, settings, time.nanos());
    watchers.forEach(Runnable::run);
  }

  /** Looks after the session that is up. Returns the nanoseconds until it needs another look. */
  private long keep(OpenConnection now) {
    Session session = now.session();
    Duration lasted = Duration.ofNanos(time.nanos() - now.since());
    Disconnect end = session.disconnect().orElse(null);
    if (end != null) {
      connected = null;
      session.close();
      Finding finding = now.outbox().close(end);
      lose(
          session.endpoint()
              + ": "
              + dialer.disconnected(session.endpoint(), end, lasted, finding));
      return 0;
    }
    long wait = now.outbox().step();
    if (dialer.suspectsDuplicateId()) {
      if (lasted.compareTo(DisconnectHistory.STEADY) < 0) {
        return Math.min(wait, DisconnectHistory.STEADY.minus(lasted).toNanos());
      }
      dialer.held();
      announce(session);
    }
    return wait;
  }

  private void announce(Session session) {
    String lack = session.features().lack();
    String news =
        "Connected to %s as node %s%s."
            .formatted(
                session.endpoint(), dialer.settings().node(), lack.isEmpty() ? "" : "; " + lack);
    if (faults.fault().isEmpty()) {
      LOG.info("{}", news);
    }
    faults.recovered(news);
  }

  private void lose(String reason) {
    graceEnd = null;
    faults.failed(reason);
    subscriptions.lost("no connection to the broker");
    watchers.forEach(Runnable::run);
  }

  private long endGraceWhenDue() {
    long left = graceEnd == null ? Long.MAX_VALUE : graceEnd - time.nanos();
    if (left > 0) {
      return left;
    }
    graceEnd = null;
    subscriptions.lost("no connection to the broker");
    return Long.MAX_VALUE;
  }

  /** A broker does not publish the will after a DISCONNECT, so the node says it first. */
  private void leave() {
    OpenConnection last = connected;
    connected = null;
    dialer.close();
    if (last == null) {
      return;
    }
    String status = last.settings().topic("status");
    CompletableFuture<Void> said =
        last.outbox().publish(status, OFFLINE.getBytes(UTF_8), true, Mode.REPORT);
    try (Session session = last.session()) {
      last.outbox().flush();
      said.get(1, TimeUnit.SECONDS);
    } catch (ExecutionException | TimeoutException e) {
      LOG.debug("The broker did not confirm the status.", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    last.outbox().close(Disconnect.because("the connection was closed."));
  }

  private static Metric metric(String name, String help, long value) {
    return new Metric("pilotlight_mqtt_" + name, help, Map.of(), (double) value);
  }
}
