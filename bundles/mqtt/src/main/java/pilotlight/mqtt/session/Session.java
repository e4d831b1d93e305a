package pilotlight.mqtt.session;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static pilotlight.mqtt.session.Outbound.escape;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.paho.client.mqttv3.IMqttActionListener;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.ScheduledExecutorPingSender;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import pilotlight.api.RefusedException;
import pilotlight.api.TimeSource;
import pilotlight.foundation.retry.Threads;
import pilotlight.foundation.text.Causes;
import pilotlight.foundation.time.Deadline;
import pilotlight.mqtt.session.Diagnosis.Stage;
import pilotlight.mqtt.settings.BrokerAccess;
import pilotlight.mqtt.settings.Endpoint;

/**
 * One clean MQTT session, from dialling to its end. It is never used again, so nothing that was
 * handed to it can go out over a later connection. Thread-safe; only {@link #close} blocks.
 */
public final class Session implements AutoCloseable {
  /** The most bytes in a payload. */
  public static final int LIMIT = 4 * 1024 * 1024;

  /** The time from dialling to the broker's CONNACK. */
  public static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);

  /** The most filters in one packet. AWS IoT Core takes 8, and Azure Event Grid 10. */
  public static final int MOST_FILTERS = 8;

  /** The most messages that may wait for the broker's confirmation, as on AWS IoT Core. */
  public static final int MOST_UNCONFIRMED = 100;

  /** Unsubscribing from this changes nothing, and makes the broker answer. */
  private static final String NO_FILTER = "pilotlight-none";

  private static final Disconnect UNCONFIRMED =
      Disconnect.because("the broker did not confirm a message. Check the network.");

  private static final long PATIENCE_MILLIS = 2000;

  /** Paho's reader, writer and caller, and one for dialling and timers. */
  private static final int THREADS = 4;

  /** Paho logs what is reported here in better words. The reference keeps the level in force. */
  private static final Logger PAHO_LOG = Logger.getLogger("org.eclipse.paho.client.mqttv3");

  /** The retained message that the broker publishes if the connection breaks. */
  public record Will(String topic, String text) {}

  private record Open(
      MqttAsyncClient client, PahoSocketFactory factory, Inbound in, Outbound out) {}

  private interface Request {
    void send(MqttAsyncClient client, IMqttActionListener answer) throws MqttException;
  }

  private final Endpoint endpoint;
  private final BrokerAccess access;
  private final Features features;
  private final Runnable changed;
  private final Deadline connecting;
  private final BrokerSocket socket = new BrokerSocket();
  private final Set<Thread> threads = ConcurrentHashMap.newKeySet();
  private final ScheduledThreadPoolExecutor pool =
      new ScheduledThreadPoolExecutor(
          THREADS, this::newThread, new ThreadPoolExecutor.DiscardPolicy());
  private final Set<Answer> unanswered = ConcurrentHashMap.newKeySet();

  private volatile @Nullable Open open;
  private volatile @Nullable Disconnect disconnect;
  private volatile boolean accepted;
  private volatile boolean leaving;
  private volatile boolean opened;

  /**
   * Prepares a session.
   *
   * @param changed runs, on any thread, when the session has come up and when it has ended
   */
  public Session(Endpoint endpoint, BrokerAccess access, Features features, Runnable changed) {
    this(endpoint, access, features, changed, TimeSource.SYSTEM);
  }

  Session(
      Endpoint endpoint,
      BrokerAccess access,
      Features features,
      Runnable changed,
      TimeSource time) {
    this.connecting = new Deadline(CONNECT_TIMEOUT, time);
    this.features = features;
    this.endpoint = endpoint;
    this.access = access;
    this.changed = changed;
    PAHO_LOG.setLevel(Level.OFF);
  }

  /** Starts to connect. */
  public void start(@Nullable Will will, Receiver receiver) {
    connecting.restart();
    pool.execute(() -> dial(will, receiver));
    giveUpUnlessAccepted();
  }

  public Endpoint endpoint() {
    return endpoint;
  }

  public Features features() {
    return features;
  }

  public boolean isUp() {
    return accepted && disconnect == null;
  }

  /** Returns why the session is over, if it is. */
  public Optional<Disconnect> disconnect() {
    return Optional.ofNullable(disconnect);
  }

  /** Returns how many bytes of MQTT have been written to the socket. */
  public long bytesSent() {
    Open now = open;
    return now == null ? 0 : now.out().bytesSent();
  }

  /** Returns how many packets have come from the broker. */
  public long packetsReceived() {
    Open now = open;
    return now == null ? 0 : now.in().packets();
  }

  /**
   * Publishes to a valid topic, with no more than the session's features, and completes when the
   * broker has the message. It fails with a {@link RefusedException}.
   */
  public CompletableFuture<Void> publish(String topic, byte[] payload, int qos, boolean retain) {
    int usedQos = Math.min(qos, features.qos());
    boolean retained = retain && features.retain();
    return ask((client, answer) ->
            client.publish(escape(topic), payload, usedQos, retained, null, answer))
        .thenCompose(token -> usedQos == 0 ? roundTrip() : CompletableFuture.completedStage(null))
        .toCompletableFuture();
  }

  /** Completes when the broker has read all that was written to the socket before. */
  public CompletionStage<Void> roundTrip() {
    return unsubscribe(List.of(NO_FILTER));
  }

  /** Ends the session if a message is still not taken after a time in which the broker was mute. */
  @SuppressWarnings("FutureReturnValueIgnored") // The timer lasts as long as the pool.
  public void abortIfUnconfirmed(CompletableFuture<Void> message, Duration patience) {
    Runnable look =
        () -> {
          Open now = open;
          if (message.isDone() || now == null) {
            return;
          }
          if (System.nanoTime() - now.in().heardAt() < patience.toNanos()) {
            abortIfUnconfirmed(message, patience);
          } else {
            abort(UNCONFIRMED);
          }
        };
    pool.schedule(look, patience.toMillis(), MILLISECONDS);
  }

  /**
   * Subscribes to {@link #MOST_FILTERS} valid filters at most. Completes with those that the broker
   * granted, each with its QoS.
   */
  public CompletionStage<Map<String, Integer>> subscribe(Map<String, Integer> qosByFilter) {
    List<String> filters = List.copyOf(qosByFilter.keySet());
    int[] qos = qosByFilter.values().stream().mapToInt(Integer::intValue).toArray();
    return ask((client, answer) -> client.subscribe(PahoValues.escaped(filters), qos, null, answer))
        .thenApply(token -> PahoValues.granted(filters, token.getGrantedQos()));
  }

  /** Ends {@link #MOST_FILTERS} subscriptions at most. */
  public CompletionStage<Void> unsubscribe(List<String> filters) {
    return ask((client, answer) -> client.unsubscribe(PahoValues.escaped(filters), null, answer))
        .thenAccept(token -> {});
  }

  /** Ends the session at once, and drops what has not left the machine. */
  public void abort(Disconnect why) {
    synchronized (this) {
      if (disconnect != null) {
        return;
      }
      disconnect = why;
    }
    socket.cut(!leaving);
    unanswered.forEach(answer -> answer.refuse(why.reason()));
    changed.run();
  }

  /** Sends DISCONNECT if the broker still listens, and waits for all threads to end. */
  @Override
  public void close() {
    Open last = open;
    if (last != null && isUp()) {
      leaving = true;
      quietly(last, (client, none) -> client.disconnect(0).waitForCompletion(PATIENCE_MILLIS));
    }
    abort(Disconnect.because("the connection was closed."));
    try {
      last = open;
      if (last != null) {
        last.factory().awaitStart();
        quietly(last, (client, none) -> client.disconnectForcibly(0, 0, false));
      }
      pool.shutdownNow();
      for (Thread thread : threads) {
        thread.join(PATIENCE_MILLIS);
      }
    } catch (InterruptedException e) {
      pool.shutdownNow();
      Thread.currentThread().interrupt();
    }
  }

  private void dial(@Nullable Will will, Receiver receiver) {
    try {
      MqttConnectOptions options = PahoValues.options(access, features, will);
      BrokerSocket.Streams streams = socket.open(endpoint, access.tls());
      opened = true;
      Inbound in = new Inbound(streams.in(), receiver, access.keepAlive());
      Outbound out = new Outbound(streams.out());
      PahoSocketFactory factory = new PahoSocketFactory(in, out, () -> socket.cut(!leaving));
      options.setSocketFactory(factory);
      MqttAsyncClient client =
          new MqttAsyncClient(
              PahoSocketFactory.URL,
              escape(access.clientId()),
              new MemoryPersistence(),
              new ScheduledExecutorPingSender(pool),
              pool);
      Events events = new Events();
      client.setCallback(events);
      synchronized (this) {
        if (disconnect == null) {
          client.connect(options, null, events);
          open = new Open(client, factory, in, out);
        }
      }
    } catch (IOException | RefusedException | MqttException | RuntimeException e) {
      fail(e);
    }
  }

  private CompletionStage<IMqttToken> ask(Request request) {
    Answer answer = new Answer();
    unanswered.add(answer);
    Open now = open;
    try {
      if (now == null || !isUp()) {
        answer.refuse("there is no connection to the broker.");
      } else {
        request.send(now.client(), answer);
      }
    } catch (MqttException e) {
      answer.refuse("the message was not sent: " + Causes.of(e) + ".");
    }
    return answer.future;
  }

  /**
   * On a slow machine, loading the client's code and a TLS handshake can use up the whole limit.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // The timer lasts as long as the pool.
  void giveUpUnlessAccepted() {
    if (accepted) {
      return;
    }
    Duration left = connecting.left();
    if (left.isZero()) {
      abort(diagnosis().noAnswer(stage()));
    } else {
      pool.schedule(this::giveUpUnlessAccepted, left.toNanos(), NANOSECONDS);
    }
  }

  private void fail(Throwable failure) {
    if (disconnect == null) {
      abort(diagnosis().of(failure, stage()));
    }
  }

  private Stage stage() {
    Stage early = socket.wasReached() ? Stage.HANDSHAKE : Stage.DIALLING;
    return accepted ? Stage.UP : opened ? Stage.CONNECT : early;
  }

  private Diagnosis diagnosis() {
    return new Diagnosis(endpoint, access, socket.isLocal());
  }

  private Thread newThread(Runnable work) {
    Thread thread = Threads.daemon("pilotlight-mqtt-io", work);
    threads.add(thread);
    return thread;
  }

  private void quietly(Open last, Request request) {
    try {
      request.send(last.client(), new Answer());
    } catch (MqttException e) {
      LoggerFactory.getLogger(Session.class).debug("Disconnecting failed.", e);
    }
  }

  private final class Answer implements IMqttActionListener {
    final CompletableFuture<IMqttToken> future = new CompletableFuture<>();

    @Override
    public void onSuccess(IMqttToken token) {
      unanswered.remove(this);
      future.complete(token);
    }

    @Override
    public void onFailure(IMqttToken token, Throwable failure) {
      // Paho fails a request only with the connection, and before it tells of that.
      fail(failure);
      refuse(disconnect().map(Disconnect::reason).orElse("the connection to the broker was lost."));
    }

    void refuse(String reason) {
      unanswered.remove(this);
      future.completeExceptionally(new RefusedException(reason));
    }
  }

  /** Hears how connecting went, and of the end. Messages do not come this way. */
  private final class Events implements IMqttActionListener, MqttCallback {
    @Override
    public void onSuccess(IMqttToken token) {
      // Paho has given them names of its own.
      threads.forEach(thread -> thread.setName("pilotlight-mqtt-io"));
      synchronized (Session.this) {
        accepted = true;
      }
      changed.run();
    }

    @Override
    public void onFailure(IMqttToken token, Throwable failure) {
      fail(failure);
    }

    @Override
    public void connectionLost(Throwable failure) {
      fail(failure);
    }

    @Override
    public void messageArrived(String topic, MqttMessage placeholder) {}

    @Override
    public void deliveryComplete(IMqttDeliveryToken token) {}
  }
}
