package pilotlight.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.assertj.core.api.Assertions;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import pilotlight.foundation.json.Json;

/** Somebody else on the broker: a plain Paho client that hears everything. */
public final class Spy implements AutoCloseable {
  private final MqttClient client;
  private final Map<String, BlockingQueue<String>> heard = new ConcurrentHashMap<>();

  public Spy(String url) throws MqttException {
    this(url, null, "#");
  }

  /** Logs in as a user whose password is the name. */
  public Spy(String url, String user, String filter) throws MqttException {
    client = new MqttClient(url, MqttClient.generateClientId(), new MemoryPersistence());
    MqttConnectOptions options = new MqttConnectOptions();
    options.setMaxInflight(1000);
    if (user != null) {
      options.setUserName(user);
      options.setPassword(user.toCharArray());
    }
    client.connect(options);
    client.subscribe(
        filter, 0, (topic, message) -> queue(topic).add(new String(message.getPayload(), UTF_8)));
  }

  public static ConditionFactory soon() {
    return Awaitility.await()
        .atMost(Duration.ofSeconds(60))
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(10));
  }

  public void send(String topic, String payload) throws MqttException {
    client.publish(topic, payload.getBytes(UTF_8), 1, false);
  }

  public void retain(String topic, String payload) throws MqttException {
    client.publish(topic, payload.getBytes(UTF_8), 1, true);
  }

  /** Waits for a topic's next message. */
  public String next(String topic) throws InterruptedException {
    String payload = queue(topic).poll(60, TimeUnit.SECONDS);
    Assertions.assertThat(payload).as("a message on " + topic).isNotNull();
    return payload;
  }

  public Map<String, Object> nextJson(String topic) throws Exception {
    return Json.object(next(topic).getBytes(UTF_8));
  }

  /** Returns the messages of a topic that have come and have not been taken. */
  public List<String> unread(String topic) {
    return List.copyOf(queue(topic));
  }

  @Override
  public void close() throws MqttException {
    client.disconnectForcibly(0, 1, client.isConnected());
    client.close(true);
  }

  private BlockingQueue<String> queue(String topic) {
    return heard.computeIfAbsent(topic, none -> new LinkedBlockingQueue<>());
  }
}
