package pilotlight.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pilotlight.api.display.Glass;
import pilotlight.api.graphics.ColorDepth;
import pilotlight.api.graphics.Rotation;
import pilotlight.api.graphics.Size;
import pilotlight.api.tag.TagAddress;
import pilotlight.foundation.json.Json;
import pilotlight.foundation.topic.TopicDecoder;
import pilotlight.screen.Screens;
import pilotlight.tags.table.TagTable;
import pilotlight.testkit.Machine;
import pilotlight.web.ServedNode.Answer;

class EditorTest {
  private static final String SCREEN =
      """
      version: 1
      tags:
        level: {scale: 0.1, offset: 5, unit: m, decimals: 1}
      pages:
        - {id: first, widgets: [{type: value, tag: level}]}
        - {id: second, widgets: [{type: bar, tag: level, min: 0, max: 10}]}
      """;

  private static final String ON_TOPIC = SCREEN.replace("{scale", "{topic: tank/level, scale");

  @TempDir Path home;
  private ServedNode node;

  @BeforeEach
  void start() throws Exception {
    node = new ServedNode(home).start();
  }

  @AfterEach
  void stop() {
    node.close();
  }

  @Test
  void thePreviewHasTheModelsSizeAndColour() throws Exception {
    BufferedImage image = preview(Map.of("rotation", 90, "tags", Map.of("level", 20))).image();
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(64, 128);
    assertThat(image.getRGB(0, 0, 64, 128, null, 0, 64)).contains(0xFFFFD000, 0xFF000000);
  }

  @Test
  void eachQualityOfATrialValueLooksDifferent() throws Exception {
    Answer good = preview(Map.of("tags", Map.of("level", "20")));
    Answer stale = preview(Map.of("tags", Map.of("level", "20"), "stale", true));
    Answer bad = preview(Map.of("tags", Map.of("level", "1,234")));
    Answer unseen = preview(Map.of("tags", Map.of("level", "")));

    assertThat(level(good)).containsEntry("quality", "good").containsEntry("text", "7.0");
    assertThat(level(stale)).containsEntry("quality", "stale");
    assertThat(level(bad)).containsEntry("quality", "bad");
    assertThat(level(unseen)).containsEntry("quality", "unseen");
    assertThat(List.of(png(good), png(stale), png(bad), png(unseen))).doesNotHaveDuplicates();
  }

  @Test
  void aDraftFollowsItsOwnTopicUntilNobodyAsksAnyMore() throws Exception {
    preview(Map.of("screen", ON_TOPIC));
    node.broker.publish("tank/level", "32");
    assertThat(level(preview(Map.of("screen", ON_TOPIC)))).containsEntry("text", "8.2");

    node.time.advance(TagTable.LINGER);
    node.table.tick();
    assertThat(node.broker.followed).isEmpty();
  }

  @Test
  void aWrongTopicBorrowsNothingAndATrialNeverReachesThePanel() throws Exception {
    var shown =
        node.table.bind("main", Screens.read(ON_TOPIC.getBytes(UTF_8), "gw").tags(), () -> {});
    node.broker.publish("tank/level", "32");

    assertThat(level(preview(Map.of("screen", ON_TOPIC.replace("tank/", "tnak/")))))
        .containsEntry("quality", "unseen");
    assertThat(level(preview(Map.of("screen", ON_TOPIC, "tags", Map.of("level", "99")))))
        .containsEntry("text", "14.9")
        .containsEntry("tried", true);
    assertThat(shown.read("level").text()).isEqualTo("8.2");
  }

  @Test
  void aTopicThatIsStillBeingTypedIsNotSubscribedTo() throws Exception {
    preview(Map.of("screen", ON_TOPIC.replace("tank/level", "tank/le"), "typing", true));
    preview(Map.of("screen", ON_TOPIC, "typing", true));
    assertThat(node.broker.followed).isEmpty();

    node.time.advance(Duration.ofSeconds(2));
    preview(Map.of("screen", ON_TOPIC, "typing", true));
    assertThat(node.broker.followed).containsOnlyKeys("tank/level");
  }

  @Test
  void aProtocolOnTopOfMqttOnlyListensAndOnlyWhereItIsAllowed() throws Exception {
    node.decoders.add(
        new TopicDecoder.Factory() {
          @Override
          public TopicDecoder newDecoder() {
            return (topic, payload, found) -> false;
          }

          @Override
          public Optional<TopicDecoder.Listening> listenTo(TagAddress address) {
            String group = address.parameters().get("group");
            return Optional.of(new TopicDecoder.Listening(TagAddress.topic(group), group + "/#"));
          }
        });
    String screen = SCREEN.replace("{scale", "{sparkplug: {group: %s, node: n, metric: m}, scale");

    assertThat(level(preview(Map.of("screen", screen.formatted("forbidden")))))
        .containsEntry("reason", "forbidden/# is denied");
    preview(Map.of("screen", screen.formatted("site")));
    assertThat(node.broker.followed).containsOnlyKeys("site");
  }

  @Test
  void neitherAForbiddenTopicNorAnythingOnAReadOnlyServerIsFollowed() throws Exception {
    Answer forbidden = preview(Map.of("screen", ON_TOPIC.replace("tank/", "forbidden/")));
    assertThat(level(forbidden)).containsEntry("reason", "forbidden/level is denied");

    node.configure(Map.of("readonly", "true"));
    await()
        .atMost(ServedNode.PATIENCE)
        .ignoreExceptions()
        .until(() -> node.send("DELETE", "/api/assets/a.png", "").status() == 403);
    assertThat(level(preview(Map.of("screen", ON_TOPIC)))).containsEntry("quality", "unseen");
    assertThat(node.broker.followed).isEmpty();
    assertThat(node.send("POST", "/api/topics", "{\"filter\": \"#\"}").status()).isEqualTo(403);
    assertThat(node.send("PUT", "/api/assets/a.png", "x").status()).isEqualTo(403);
  }

  @Test
  void aFormulaMixesATypedValueWithALiveOne() throws Exception {
    String screen =
        """
        tags:
          level: {formula: "{live} - {typed}"}
          live: {topic: a, path: v, scale: 10}
          typed: {topic: b}
        pages: [{id: main, widgets: [{type: value, tag: level}]}]
        """;
    preview(Map.of("screen", screen));
    node.broker.publish("a", "{\"v\": 5}");
    node.broker.publish("b", "1");

    assertThat(level(preview(Map.of("screen", screen)))).containsEntry("text", "49");
    assertThat(level(preview(Map.of("screen", screen, "tags", Map.of("typed", "8")))))
        .containsEntry("text", "42");
  }

  @Test
  void eachWidgetIsToldWithItsBoxAndLine() throws Exception {
    List<?> spots = (List<?>) preview(Map.of("page", "second")).json().get("spots");

    assertThat(new HashMap<Object, Object>((Map<?, ?>) spots.get(spots.size() - 1)))
        .containsEntry("line", new BigDecimal(6))
        .containsEntry("column", new BigDecimal(28))
        .hasEntrySatisfying("box", box -> assertThat(box.toString()).startsWith("[0, 0, 126, "));
  }

  @Test
  void aPanelsModuleIsOfferedThoughNoCatalogHasIt() throws Exception {
    Glass own =
        new Glass("ACME-1", new Size(96, 32), ColorDepth.GREY_16, 0xFF, Duration.ofHours(1));
    node.panels.add(new FakePanel("main", own, Rotation.R0));

    assertThat(node.get("/api/models").text()).contains("ACME-1", "YELLOW");
    assertThat(preview(Map.of("model", "ACME-1")).image().getWidth()).isEqualTo(96);
  }

  @Test
  void theManualIsServedAndNothingBesideIt() throws Exception {
    Files.writeString(Files.createDirectories(home.resolve("docs")).resolve("web.md"), "# Web");
    Files.writeString(Files.createDirectories(home.resolve("etc")).resolve("notes.md"), "secret");

    assertThat(node.get("/api/manual/docs/web.md").text()).isEqualTo("# Web");
    assertThat(node.get("/api/manual/etc/notes.md").status()).isEqualTo(404);
    assertThat(node.get("/api/manual/docs/..%2Fetc%2Fnotes.md").status()).isEqualTo(404);
  }

  @Test
  void everyModuleThatThePageImportsIsServed() throws Exception {
    Pattern imports =
        Pattern.compile("(?m)(?:^(?:import .*|\\}) from |await import\\()[\"']([^\"']+)");
    List<String> modules = new ArrayList<>(List.of("./main.js", "./manual.js"));
    for (int i = 0; i < modules.size(); i++) {
      Answer answer = node.get("/page" + modules.get(i).substring(1));
      assertThat(answer.status()).as(modules.get(i)).isEqualTo(200);
      imports
          .matcher(answer.text())
          .results()
          .map(found -> found.group(1))
          .filter(module -> !modules.contains(module))
          .forEach(modules::add);
    }

    assertThat(modules).contains("./lib-view.js", "./lib-w3c-keyname.js", "./lib-marked.js");
  }

  @Test
  void aFormulaFollowsThePayloadsOfItsTags() throws Exception {
    String screen =
        """
        tags:
          level: {formula: "{raw} / 10", online: {tag: link}}
          raw: {topic: t, records: $, where: {id: a}, path: v, encoding: hex, type: int16}
          link: {topic: will}
        pages: [{id: main, widgets: [{type: value, tag: level}]}]
        """;
    String raw = "[{\"id\":\"a\",\"v\":\"01E2\"}]";
    assertThat(level(preview(Map.of("screen", screen, "tags", Map.of("raw", raw, "link", "1")))))
        .containsEntry("formula", true)
        .containsEntry("quality", "good")
        .containsEntry("text", "48.2");
    assertThat(level(preview(Map.of("screen", screen, "tags", Map.of("raw", raw, "link", "0")))))
        .containsEntry("quality", "stale");
  }

  @Test
  void aPageThatIsGoneGivesWayToTheHomePage() throws Exception {
    assertThat(preview(Map.of("page", "second")).json()).containsEntry("page", "second");
    assertThat(preview(Map.of("page", "renamed")).json()).containsEntry("page", "first");
  }

  @Test
  void allErrorsComeAtOnceWithTheirLines() throws Exception {
    Answer answer = preview(Map.of("screen", SCREEN.replace("tag: level", "tag: levle")));
    assertThat(answer.status()).isEqualTo(422);
    assertThat(answer.text()).contains("\"line\":5", "\"line\":6", "Did you mean \\\"level\\\"?");
  }

  @Test
  void anUnknownModelIsNamed() throws Exception {
    assertThat((String) preview(Map.of("model", "YELOW")).json().get("error"))
        .startsWith("model: expected one of YELLOW");
  }

  @Test
  void anExampleOpensAndWarnsOfAnAssetThatThisNodeLacks() throws Exception {
    Files.createSymbolicLink(home.resolve("share"), Machine.checkout().resolve("config"));
    assertThat(node.get("/api/examples").text()).contains("\"pump-station\"", "\"tank\"");
    assertThat(node.get("/api/examples/..%2Fexamples%2Ftank").status()).isEqualTo(404);
    assertThat(node.get("/api/examples/assets").status()).isEqualTo(404);
    Answer answer = preview(Map.of("screen", node.get("/api/examples/tank").text()));
    assertThat(answer.json().get("warnings").toString()).contains("drop.png");
  }

  private Answer preview(Map<String, Object> changes) throws Exception {
    Map<String, Object> question = new HashMap<>(Map.of("screen", SCREEN, "model", "YELLOW"));
    question.putAll(changes);
    return node.send("POST", "/api/preview", Json.text(question));
  }

  private static Map<Object, Object> level(Answer answer) throws Exception {
    return new HashMap<>((Map<?, ?>) ((List<?>) answer.json().get("tags")).get(0));
  }

  private static Object png(Answer answer) throws Exception {
    return answer.json().get("png");
  }
}
