package pilotlight.itests.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.itests.rig.Patience.eventually;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import pilotlight.itests.rig.Installation;
import pilotlight.itests.rig.Plant;
import pilotlight.itests.rig.Product;
import pilotlight.testkit.Machine;
import pilotlight.testkit.Mosquitto;

class DemoIT {
  @Test
  void thePrintedLineChangesAPanelAndTheShellShowsTheTags() throws Exception {
    Machine.tool("mosquitto_pub");
    int mqtt = Machine.freePort();
    int http = Machine.freePort();
    Path log = Installation.scratch("demo").resolve("log");
    try (Product demo =
        new Product(log, "demo", "--shell", "--mqtt-port", mqtt, "--http-port", http).start()) {
      eventually(() -> assertThat(demo.log()).contains("Ctrl-C"));
      Machine.run(List.of("sh", "-c", printed(demo, "(mosquitto_pub .*)")));
      try (Plant plant = new Plant("tcp://127.0.0.1:" + mqtt, "demo")) {
        eventually(() -> assertThat(plant.json("state/wide")).containsEntry("showing", "text"));
        plant.awaitOnline("main", "wide", "color");
        byte[] oven = Files.readAllBytes(Installation.HOME.resolve("share/examples/setpoint.yaml"));
        assertThat(plant.ask("set/screen/color", oven)).isEqualTo("ok");
        eventually(
            () ->
                assertThat(plant.json("state/color"))
                    .containsEntry("page", "oven")
                    .containsEntry("tags", Map.of()));
      }
      assertThat(URI.create(printed(demo, "(http://\\S+)")).toURL().openStream())
          .asString(UTF_8)
          .contains("Pilotlight");

      demo.type("panels");
      eventually(() -> assertThat(demo.log()).containsPattern("color +NHD-1.27-12896ASC3"));
      eventually(
          () -> {
            demo.type("tags");
            assertThat(demo.log()).containsPattern("main +pressure +[\\d.]+ bar +good");
          });

      demo.stop();
      assertThat(demo.log()).contains("Stopped.").doesNotContain("ERROR", "Exception");
      assertThat(Path.of(printed(demo, "are in (.*);"))).doesNotExist();
    }
  }

  @Test
  void onAUsersBrokerOnlyAPressWritesToThePlant() throws Exception {
    String screen =
        """
        tags: {horn: {topic: plant/horn, write: {topic: plant/horn/set}}}
        outputs: [{tag: horn, when: {tag: system.broker, quality: good}}]
        pages:
          - id: only
            widgets: [{type: button, text: Go, grow: 1, action: {publish: plant/go, payload: 1}}]
        """;
    Path folder = Installation.scratch("demo-url");
    int http = Machine.freePort();
    try (Mosquitto broker = new Mosquitto(folder).start();
        Plant plant = new Plant(broker.url(), "demo");
        Product demo =
            new Product(
                folder.resolve("log"), "demo", "--url", broker.url(), "--http-port", http)) {
      Set<String> topics = plant.watchAllTopics();
      demo.start();
      eventually(() -> assertThat(demo.log()).contains("Ctrl-C"));
      plant.awaitOnline("main", "wide", "color");
      assertThat(plant.ask("set/screen/wide", screen)).isEqualTo("ok");
      eventually(() -> assertThat(demo.log()).contains("only when a control is pressed"));
      assertThat(topics).allMatch(topic -> topic.startsWith("pilotlight/demo/"));

      HttpRequest enter =
          HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + http + "/api/panels/wide/key"))
              .POST(HttpRequest.BodyPublishers.ofString("{\"key\": \"enter\"}"))
              .build();
      HttpClient client = HttpClient.newHttpClient();
      eventually(
          () -> {
            client.send(enter, HttpResponse.BodyHandlers.discarding());
            assertThat(topics).contains("plant/go");
          });
      assertThat(topics).doesNotContain("plant/horn/set");
      demo.stop();
    }
  }

  @Test
  void aBrokerThatIsNotThereEndsTheDemoWithTheReason() throws Exception {
    String url = "tcp://127.0.0.1:" + Machine.freePort();
    Product.Outcome outcome =
        Product.command("demo", "--url", url, "--http-port", Machine.freePort());
    assertThat(outcome.output()).contains(url, "cannot connect to the broker of --url");
    assertThat(outcome.exit()).isEqualTo(1);
  }

  @Test
  void aPortInUseGetsAClearMessage() throws Exception {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      int port = taken.getLocalPort();
      Product.Outcome outcome =
          Product.command("demo", "--mqtt-port", Machine.freePort(), "--http-port", port);
      assertThat(outcome.output()).contains("port " + port, "in use", "--http-port");
      assertThat(outcome.exit()).isEqualTo(1);
    }
  }

  private static String printed(Product demo, String pattern) throws Exception {
    Matcher found = Pattern.compile(pattern).matcher(demo.log());
    assertThat(found.find()).as(pattern).isTrue();
    return found.group(1);
  }
}
