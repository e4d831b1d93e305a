package pilotlight.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.api.health.Check;
import pilotlight.api.health.Metric;
import pilotlight.api.health.NodeHealth;

class SiteTest {
  private final ServedNode node = new ServedNode();

  private record Monitor(List<Check> checks, List<Metric> metrics, Map<String, Object> state)
      implements NodeHealth {}

  @AfterEach
  void stop() {
    node.close();
  }

  @Test
  void aPortInUseIsReportedAndTakenOnceItIsFree() throws Exception {
    try (ServerSocket taken = new ServerSocket(node.port, 1, InetAddress.getLoopbackAddress())) {
      node.configure(Map.of());
      await().atMost(ServedNode.PATIENCE).until(() -> !check().isOk());
      assertThat(check().detail())
          .startsWith("pilotlight.web.cfg: cannot listen on")
          .contains(":" + taken.getLocalPort(), "in use");
    }
    node.awaitStatus(200);
    await().atMost(ServedNode.PATIENCE).until(() -> check().isOk());
  }

  @Test
  void aNewTokenAppliesAtOnce() throws Exception {
    node.start().configure(Map.of("token", "a-token-of-sound-length"));
    node.awaitStatus(401);
    assertThat(node.get("/metrics").status()).isEqualTo(401);
  }

  @ParameterizedTest
  @CsvSource({"ok, 200", "fault, 503"})
  void healthIsInTheStatusAndMetricsAreAlwaysServed(String health, int status) throws Exception {
    List<Metric> metrics = List.of(new Metric("frames_total", "Frames.", Map.of(), 7));
    node.start().monitor = new Monitor(List.of(), metrics, Map.of("health", health));

    assertThat(node.get("/health").status()).isEqualTo(status);
    assertThat(node.get("/health").json()).containsEntry("health", health);
    assertThat(node.get("/metrics").text()).endsWith("\nframes_total 7\n");
  }

  @Test
  void aNodeWithoutItsMonitorIsNotCalledHealthy() throws Exception {
    assertThat(node.start().get("/health").status()).isEqualTo(503);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/page/none.js", "/page/..%2Fpage%2Fmain.js", "/page/..%5Cmain.js"})
  void onlyThePageIsServed(String path) throws Exception {
    assertThat(node.start().get(path).status()).isEqualTo(404);
  }

  private Check check() {
    return node.site.listener().checks().get(0);
  }
}
