package pilotlight.mqtt.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import pilotlight.api.RefusedException;
import pilotlight.foundation.memory.Spool;
import pilotlight.mqtt.Settings;
import pilotlight.mqtt.session.Diagnosis.Stage;
import pilotlight.mqtt.settings.BrokerAccess;
import pilotlight.mqtt.settings.MqttSettings;
import pilotlight.testkit.FakeTime;

/** A broker that does not answer in time. */
@Timeout(60)
class SilenceTest implements Receiver {
  @TempDir private Path folder;

  @Test
  void aStarvedClientWaitsLongerAndBlamesNoFirewallForAnAcceptedConnection()
      throws IOException, RefusedException {
    FakeTime time = new FakeTime();
    try (ServerSocket mute = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      MqttSettings settings = Settings.of(folder, "tcp://127.0.0.1:" + mute.getLocalPort());
      BrokerAccess access = settings.access();
      try (Session session =
          new Session(settings.access().endpoints().get(0), access, Features.ALL, () -> {}, time)) {
        session.start(null, this);
        try (Socket client = mute.accept()) {
          assertThat(client.getInputStream().read()).as("CONNECT").isEqualTo(0x10);

          time.starve();
          time.advance(Duration.ofSeconds(11));
          session.giveUpUnlessAccepted();
          assertThat(session.disconnect()).isEmpty();

          time.idle();
          time.advance(Duration.ofSeconds(10));
          session.giveUpUnlessAccepted();
          assertThat(session.disconnect().orElseThrow().reason())
              .startsWith("no answer within 10s, though the connection was accepted.")
              .doesNotContain("firewall");
        }
      }
    }
  }

  @Test
  void onlyABrokerOnAnotherMachineCanBeBehindAFirewall() throws RefusedException {
    assertThat(whileDialling(false)).contains("firewall");
    assertThat(whileDialling(true)).contains("overloaded").doesNotContain("firewall");
  }

  @Override
  public void message(String topic, Spool payload, boolean retained) {}

  @Override
  public void skipped(String topic, int size) {}

  private String whileDialling(boolean isLocal) throws RefusedException {
    MqttSettings settings = Settings.of(folder, "tcp://localhost");
    return new Diagnosis(settings.access().endpoints().get(0), settings.access(), isLocal)
        .of(new SocketTimeoutException(), Stage.DIALLING)
        .reason();
  }
}
