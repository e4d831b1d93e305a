package pilotlight.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import pilotlight.testkit.Machine;

class DemoComponentTest {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final int PORT = Machine.freePort();
  private static final Map<String, String> HEARD = new ConcurrentHashMap<>();

  private static DemoComponent demo;
  private static MqttClient publisher;
  private static MqttClient subscriber;

  @BeforeAll
  static void start() throws Exception {
    demo = new DemoComponent(Map.of("port", PORT));
    publisher = connect();
    subscriber = connect();
    subscriber.subscribe(
        "#", (topic, message) -> HEARD.put(topic, new String(message.getPayload(), UTF_8)));
  }

  @AfterAll
  static void stop() throws Exception {
    for (MqttClient client : List.of(publisher, subscriber)) {
      client.disconnect();
      client.close();
    }
    demo.stop();
  }

  @Test
  void thePlantReportsAndObeysThroughTheBroker() throws Exception {
    await().atMost(PATIENCE).until(() -> "true".equals(HEARD.get("plant/pump2/running")));
    publisher.publish("plant/pump2/command", "stop".getBytes(UTF_8), 1, false);
    await().atMost(PATIENCE).until(() -> "false".equals(HEARD.get("plant/pump2/running")));
  }

  /** Connects with no client id, as mosquitto_pub does. */
  private static MqttClient connect() throws Exception {
    MqttClient client = new MqttClient("tcp://127.0.0.1:" + PORT, "", new MemoryPersistence());
    client.setTimeToWait(PATIENCE.toMillis());
    client.connect();
    return client;
  }
}
