package pilotlight.mqtt.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pilotlight.foundation.topic.TopicTap;

class TapsTest extends ClientRig {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  @Test
  void aTapHearsThePlantButNoSecretAndLeavesTheNodeConnected() throws Exception {
    BrokerClient client = connected(mosquitto().url());
    long session = client.connection().session();
    Map<String, String> sent =
        Map.of(
            "plant/admin/temperature", "21.5",
            "plant/photo", "x".repeat(TopicTap.LARGEST_PAYLOAD + 1),
            "pilotlight/gw2/admin/anything", "secret",
            "other/fleet/gw3/admin/config/pilotlight.mqtt.cfg", "password = secret");
    for (Map.Entry<String, String> message : sent.entrySet()) {
      byte[] payload = message.getValue().getBytes(UTF_8);
      client.publish(message.getKey(), payload, true).toCompletableFuture().get();
    }

    Map<String, String> heard = new HashMap<>();
    try (TopicTap tap = new Taps(client).open("#")) {
      while (heard.size() < sent.size()) {
        TopicTap.Message message = tap.next(PATIENCE).orElseThrow();
        heard.put(message.topic(), new String(message.payload(), UTF_8) + message.withheld());
      }
    }

    assertThat(heard.values())
        .containsExactlyInAnyOrder(
            "21.5",
            "262145 bytes, too many to show",
            "not shown, since it may hold secrets",
            "not shown, since it may hold secrets");
    publish(client, "after", "1");
    assertThat(client.connection().session()).isEqualTo(session);
  }

  @Test
  void aBadFilterIsRefusedBeforeAnythingIsDialled() throws Exception {
    Taps taps = new Taps(unstarted("tcp://127.0.0.1:1"));

    assertThatThrownBy(() -> taps.open("plant/#/level")).hasMessageContaining("whole last level");
  }
}
