package pilotlight.mqtt.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pilotlight.mqtt.Spy.soon;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import pilotlight.api.RefusedException;
import pilotlight.foundation.topic.TopicTap;
import pilotlight.mqtt.StrictProxy;
import pilotlight.testkit.FakeTime;
import pilotlight.testkit.Mosquitto;

class TapsTest extends ClientRig {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final FakeTime time = new FakeTime();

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
    try (TopicTap tap = taps(client).open("#")) {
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
  void aStrictBrokerBreaksOffTheTrialOfAFilterAndNotTheNode() throws Exception {
    StrictProxy proxy = own(new StrictProxy(mosquitto(Mosquitto.denying(folder, "denied"))));
    proxy.forbidden = "forbidden"::equals;
    BrokerClient client = connected(proxy.url());
    long session = client.connection().session();
    Taps taps = taps(client);

    assertThat(taps.obstacle("forbidden")).contains(FilterTrials.UNDER_WAY);
    assertThat(taps.obstacle("denied")).contains(FilterTrials.UNDER_WAY);
    assertThat(verdict(taps, "plant/{node}/#")).isEmpty();
    assertThat(verdict(taps, "forbidden").orElseThrow()).contains("broke off", "\"forbidden\"");
    assertThat(verdict(taps, "denied").orElseThrow()).contains("denied the subscription");
    assertThat(proxy.closings).hasValue(1);
    publish(client, "after", "1");
    assertThat(client.connection().session()).isEqualTo(session);

    proxy.forbidden = filter -> false;
    time.advance(FilterTrials.VERDICT_LASTS);
    assertThat(verdict(taps, "forbidden")).isEmpty();
  }

  @Test
  void aBrokerThatTakesOneClientForALoginIsLeftAloneAfterItHasDroppedTheNode() throws Exception {
    Mosquitto broker = mosquitto("allow_anonymous true", "use_username_as_clientid true");
    BrokerClient client = connected(broker.url(), "username = gw1");
    listen(client, "followed");
    Taps taps = taps(client);
    soon().untilAsserted(() -> assertThatThrownBy(() -> taps.open("#").close()));
    awaitUp(client);
    long session = client.connection().session();

    assertThatThrownBy(() -> taps.open("#")).hasMessageContaining("one client for each login");
    assertThat(verdict(taps, "new").orElseThrow()).contains("one client for each login");
    assertThat(taps.obstacle("followed")).isEmpty();
    publish(client, "after", "1");
    assertThat(client.connection().session()).isEqualTo(session);
  }

  @Test
  void whatIsBadSharedOrSecretIsRefusedBeforeAnythingIsDialled() throws Exception {
    BrokerClient client = unstarted("tcp://127.0.0.1:1");
    Taps taps = taps(client);

    assertThatThrownBy(() -> taps.open("plant/#/level")).hasMessageContaining("whole last level");
    assertThatThrownBy(() -> taps.open("$share/loggers/#")).hasMessageContaining("shared");
    assertThat(taps.obstacle("$queue/plant/level").orElseThrow()).contains("shared");
    assertThat(taps.obstacle("pilotlight/{node}/admin/x")).contains("admin/ topics are not shown");
    assertThat(taps.obstacle("plant/level")).contains("no connection to the broker");
  }

  @Test
  void noTagOfAPanelReadsTheSettingsThatAreSentToANode() throws Exception {
    TopicSource source = new TopicSource(unstarted("tcp://127.0.0.1:1"));

    for (String topic :
        List.of(
            "pilotlight/{node}/admin/config/pilotlight.mqtt",
            "pilotlight/gw2/admin.config/pilotlight/web.cfg")) {
      assertThatThrownBy(() -> source.follow(Map.of("topic", topic), null))
          .isInstanceOf(RefusedException.class)
          .hasMessageContaining("secrets");
    }
    source.follow(Map.of("topic", "plant/admin/config/limit"), null).close();
  }

  private Taps taps(BrokerClient client) {
    return own(new Taps(client, time));
  }

  private static Optional<String> verdict(Taps taps, String filter) {
    return soon()
        .until(() -> taps.obstacle(filter), it -> !it.equals(Optional.of(FilterTrials.UNDER_WAY)));
  }
}
