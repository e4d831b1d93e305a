package pilotlight.itests.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.itests.rig.Patience.eventually;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import pilotlight.api.RefusedException;
import pilotlight.foundation.json.Json;

/** The other side of the broker: it publishes values and requests, and hears what comes back. */
public final class Plant implements AutoCloseable {
  private final MqttClient client;
  private final String base;
  private final Map<String, List<byte[]>> heard = new ConcurrentHashMap<>();

  /** Connects, to talk to the node of this name. */
  public Plant(String url, String node) throws MqttException {
    base = "pilotlight/" + node + "/";
    client = new MqttClient(url, MqttClient.generateClientId(), new MemoryPersistence());
    client.setTimeToWait(10_000);
    reconnect();
  }

  /** Connects anew, as after the broker was killed, and forgets what it had heard. */
  public void reconnect() throws MqttException {
    eventually(() -> assertThat(client.isConnected()).isFalse());
    forget();
    MqttConnectOptions options = new MqttConnectOptions();
    options.setMaxInflight(1000);
    eventually(() -> assertThat(connects(options)).isTrue());
    for (String filter : List.of(base + "#", "plant/command")) {
      client.subscribe(filter, 1, (topic, message) -> on(topic).add(message.getPayload()));
    }
  }

  /** Returns the topics that messages come on from now, wherever on the broker. */
  public Set<String> watchAllTopics() throws MqttException {
    Set<String> topics = ConcurrentHashMap.newKeySet();
    client.subscribe("#", 1, (topic, message) -> topics.add(topic));
    return topics;
  }

  /** Forgets what it has heard. */
  public void forget() {
    heard.clear();
  }

  /** Publishes on a whole topic. */
  public void publish(String topic, byte[] payload, boolean retain) throws MqttException {
    client.publish(topic, payload, 1, retain);
  }

  /** Publishes on a whole topic. */
  public void publish(String topic, Object text) throws MqttException {
    publish(topic, text.toString().getBytes(UTF_8), false);
  }

  /** Publishes at QoS 0, and tells whether there was a connection to do it on. */
  public boolean publishIfConnected(String topic, Object text) {
    try {
      client.publish(topic, text.toString().getBytes(UTF_8), 0, false);
      return true;
    } catch (MqttException away) {
      return false;
    }
  }

  /** Sends a request to a topic of the node, without waiting. */
  public void send(String topic, byte[] payload) throws MqttException {
    on(base + "reply").clear();
    publish(base + topic, payload, false);
  }

  /** Waits for the reply to the last request. */
  public Map<String, Object> reply(String topic) {
    List<Map<String, Object>> replies = new ArrayList<>();
    eventually(
        () -> {
          for (byte[] payload : on(base + "reply")) {
            replies.add(Json.object(payload));
          }
          replies.removeIf(reply -> !reply.get("topic").equals(base + topic));
          assertThat(replies).as("replies to " + topic).isNotEmpty();
        });
    return replies.get(0);
  }

  /** Sends a request, and returns "ok" or the reply's error. */
  public String ask(String topic, byte[] payload) throws MqttException {
    send(topic, payload);
    Map<String, Object> reply = reply(topic);
    return reply.get("ok").equals(true) ? "ok" : (String) reply.get("error");
  }

  /** Sends a request, and returns "ok" or the reply's error. */
  public String ask(String topic, String text) throws MqttException {
    return ask(topic, text.getBytes(UTF_8));
  }

  /** Returns a panel's screenshot, as PNG. */
  public byte[] screenshot(String panel) throws MqttException {
    assertThat(ask("cmd/screenshot/" + panel, "")).isEqualTo("ok");
    return newest("screenshot/" + panel);
  }

  /** Returns the newest message on a topic of the node, and fails if there is none. */
  public byte[] newest(String topic) {
    List<byte[]> messages = List.copyOf(on(base + topic));
    assertThat(messages).as(topic).isNotEmpty();
    return messages.get(messages.size() - 1);
  }

  /** Returns the newest JSON on a topic of the node. */
  public Map<String, Object> json(String topic) throws RefusedException {
    return Json.object(newest(topic));
  }

  /** Returns all that was heard on a whole topic. */
  public List<String> texts(String topic) {
    return on(topic).stream().map(payload -> new String(payload, UTF_8)).toList();
  }

  /** Waits until the node is online and has these panels. */
  public void awaitOnline(String... panels) {
    eventually(() -> assertThat(newest("status")).asString().isEqualTo("online"));
    for (String panel : panels) {
      eventually(() -> assertThat(json("state/" + panel)).containsKey("page"));
    }
  }

  @Override
  public void close() throws MqttException {
    if (client.isConnected()) {
      client.disconnect(0);
    }
    client.close(true);
  }

  private boolean connects(MqttConnectOptions options) {
    try {
      client.connect(options);
      return true;
    } catch (MqttException notYet) {
      return false;
    }
  }

  private List<byte[]> on(String topic) {
    return heard.computeIfAbsent(topic, any -> new CopyOnWriteArrayList<>());
  }
}
