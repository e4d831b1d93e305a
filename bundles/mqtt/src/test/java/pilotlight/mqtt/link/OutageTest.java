package pilotlight.mqtt.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pilotlight.mqtt.Spy.soon;
import static pilotlight.mqtt.link.ScriptedServer.WELCOME;
import static pilotlight.mqtt.link.ScriptedServer.answering;

import java.net.Socket;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilotlight.api.RefusedException;
import pilotlight.mqtt.Spy;
import pilotlight.testkit.Mosquitto;

class OutageTest extends LinkRig {
  @Test
  void aBrokerMayStartLaterAndRestart() throws Exception {
    Mosquitto broker = own(new Mosquitto(folder));
    Link link = link(broker.url());
    Listener listener = new Listener();
    link.subscribe("plant/{node}", listener);
    awaitFault(link, broker.url(), "connection refused");
    assertThatThrownBy(() -> publish(link, "plant/gw1", "stop"))
        .hasCauseInstanceOf(RefusedException.class);

    for (String round : List.of("1", "2")) {
      assertThat(listener.next()).isEqualTo("lost");
      broker.start();
      awaitUp(link);
      assertThat(link.checks().get(0).isOk()).isTrue();
      publish(link, "plant/{node}", round);
      assertThat(listener.next()).isEqualTo("plant/gw1=" + round);
      broker.kill();
    }
    assertThat(link.metrics())
        .filteredOn("name", "pilotlight_mqtt_reconnects_total")
        .extracting("value")
        .containsExactly(1.0);
  }

  @Test
  void theNextAddressStandsInForTheFirst() throws Exception {
    Mosquitto first = mosquitto();
    Mosquitto second = mosquitto();
    Link link = connected(first.url() + ", MQTT://localhost:" + second.port());
    assertThat(link.connection().detail()).isEqualTo(first.url());
    first.kill();
    soon().until(() -> link.connection().detail().equals("tcp://localhost:" + second.port()));
    second.kill();
    awaitFault(link, first.url(), "localhost:" + second.port());
  }

  @ParameterizedTest
  @CsvSource({
    "485454502f312e31203430300d0a, not MQTT",
    "2002000030ffffffffff, not MQTT",
    "2002000090ffffff7f, not MQTT",
    "200200003001ffff, not MQTT",
    "200200009000, not MQTT",
    "20020000e000, not MQTT",
    "20020001, MQTT 3.1.1",
    "20020002, refused the client id",
    "20020003, unavailable",
    "20020000, gone silent"
  })
  void aServerThatMisbehavesIsNamedAndTriedAgain(String hex, String reason) throws Exception {
    ScriptedServer server = own(new ScriptedServer(answering(hex)));
    Link link = link(server.url(), "keepalive = 1s");
    awaitFault(link, reason);
    soon().until(() -> server.visits() > 1);
  }

  @Test
  void aServerThatAcceptsAndDropsIsNamed() throws Exception {
    awaitFault(link(own(new ScriptedServer(Socket::close)).url()), "closed it without an answer");
  }

  @Test
  void valuesTurnStaleWhileANewLinkWaitsForAMuteServer() throws Exception {
    Link link = link(own(new ScriptedServer(client -> {})).url());
    Listener listener = new Listener();
    link.subscribe("a", listener);
    assertThat(listener.next()).isEqualTo("lost");
    assertThat(link.connection().isUp()).isFalse();
  }

  @Test
  void aCommandThatIsNotConfirmedFailsLongBeforeTheKeepAliveWould() throws Exception {
    Link link = connected(own(new ScriptedServer(answering(WELCOME))).url(), "keepalive = 20m");
    assertThatThrownBy(() -> publish(link, "plant/pump", "stop"))
        .hasMessageContaining("did not confirm");
  }

  @Test
  void whatABrokerHasNotConfirmedIsBounded() throws Exception {
    Link link = connected(own(new ScriptedServer(answering(WELCOME))).url(), "keepalive = 20m");
    byte[] picture = new byte[1024 * 1024];
    for (int i = 0; i < 7; i++) {
      assertThat(link.report("screenshot/main", picture, false)).isNotDone();
    }
    assertThatThrownBy(link.report("screenshot/main", picture, false).toCompletableFuture()::join)
        .hasMessageContaining("not keeping up");
  }

  @Test
  void aBrokerThatKeepsRestartingIsNotTakenForARival() throws Exception {
    Mosquitto broker = mosquitto();
    Link link = connected(broker.url());
    for (int i = 0; i < 4; i++) {
      broker.kill();
      soon().until(() -> !link.connection().isUp());
      if (i == 2) {
        // On a loaded machine, Mosquitto could be back each time before the link has dialled.
        awaitFault(link, "connection refused");
      }
      broker.start();
      awaitUp(link);
      assertThat(link.checks().get(0).isOk()).isTrue();
    }
  }

  @Test
  void twoGatewaysWithOneNameAreToldSoAndTheirWillIsHeard() throws Exception {
    Mosquitto broker = mosquitto();
    Spy spy = own(new Spy(broker.url()));
    Link link = connected(broker.url());
    link(broker.url());
    awaitFault(link, "duplicate client id", "\"pilotlight-gw1\"");
    assertThat(spy.next("pilotlight/gw1/status")).isEqualTo("offline");
  }
}
