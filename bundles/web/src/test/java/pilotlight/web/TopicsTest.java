package pilotlight.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pilotlight.api.tag.TagDefinition;
import pilotlight.foundation.json.Json;
import pilotlight.foundation.topic.TopicTap;
import pilotlight.screen.Screens;

class TopicsTest {
  private final ServedNode node = new ServedNode();
  private final List<Map<Object, Object>> entries = new ArrayList<>();
  private Map<String, Object> last = Map.of();

  @BeforeEach
  void start() throws Exception {
    node.start();
  }

  @AfterEach
  void stop() {
    node.close();
  }

  @Test
  void theTagOfEachEntryReadsTheValueThatIsShown() throws Exception {
    Map<String, String> messages =
        Map.of(
            "plain",
            "73.5",
            "nested",
            """
            {"a": {"b": [1, 2], "x.y": 3, "it's": 4, "$": 5, "0": 6}, "text": "{\\"in\\": 7}"}""",
            "records",
            """
            {"values": [{"id": "Press", "v": 4.2, "more": [{"id": "a", "v": 8}]},
                        {"id": "007", "v": 9}, {"id": 18446744073709551615, "v": 10}]}""",
            "top",
            """
            [{"t": "2026-01-01T00:00:00Z", "room": "cold", "c": -19}, {"t": "2026-01-02T00:00:00Z", "room": "hall", "c": 21}]""",
            "nameless",
            """
            [{"a": 11, "b": 12}, {"a": 13, "b": 14}]""");
    messages.forEach(node.broker::publish);
    browseUntilDrained();

    List<Map<Object, Object>> pickable =
        entries.stream().filter(it -> it.containsKey("tag")).toList();
    assertThat(pickable).hasSize(21);
    for (Map<Object, Object> entry : pickable) {
      String screen = "{tags: {%s: %s}, pages: [{id: a, widgets: []}]}";
      byte[] document =
          screen.formatted(entry.get("name"), Json.text(entry.get("tag"))).getBytes(UTF_8);
      TagDefinition tag = Screens.read(document, "gw").tags().get(0);
      byte[] payload = messages.get(tag.address().parameters().get("topic")).getBytes(UTF_8);
      assertThat(node.table.tryPayload(tag, payload).text())
          .as("%s", entry)
          .isEqualTo(entry.get("text"));
    }
    assertThat(
            pickable.stream()
                .map(it -> it.get("name") + " " + Json.text(it.get("tag")).replace("\"", "")))
        .contains(
            "press {topic:records,records:values,where:{id:Press},path:v}",
            "c {topic:top,records:$,where:{room:hall},path:c}",
            "b {topic:nameless,path:[1].b}");
  }

  @Test
  void binaryAndWithheldPayloadsOfferNoTag() throws Exception {
    node.broker.tapped.add(new TopicTap.Message("raw", new byte[] {1, 2, 50}, 3, false, ""));
    node.broker.tapped.add(new TopicTap.Message("p/gw/admin/x", new byte[0], 9, false, "secret"));
    browseUntilDrained();

    assertThat(entries).noneMatch(entry -> entry.containsKey("tag"));
    assertThat(entries).extracting(entry -> entry.get("text")).containsExactly("01 02 32", "");
  }

  @Test
  void aRegisterAndTopicsThatAScreenWouldRespellOfferNoTag() throws Exception {
    byte[] register = {0, 0x32};
    node.broker.tapped.add(new TopicTap.Message("plc", register, 2, false, ""));
    for (String topic : List.of("a/{node}", "a/{line}", "a/b ")) {
      node.broker.publish(topic, "1");
    }
    browseUntilDrained();

    assertThat(entries).noneMatch(entry -> entry.containsKey("tag"));
    assertThat(entries)
        .extracting(entry -> entry.get("text"))
        .containsExactly("00 32", "1", "1", "1");
  }

  @Test
  void aNanDoesNotHideTheOtherFields() throws Exception {
    node.broker.publish("a", "{\"t\": NaN, \"u\": 2, \"v\": -Infinity}");
    browseUntilDrained();

    assertThat(entries)
        .extracting(entry -> entry.get("text"))
        .containsExactly("", "NaN", "2", "-Infinity");
  }

  @Test
  void namesThatNoTagCouldUseAreLeftOut() throws Exception {
    String endless = "x".repeat(2000);
    node.broker.publish(endless, "1");
    node.broker.publish("a", Json.text(Map.of(endless, 2, "b", 3)));
    browseUntilDrained();

    assertThat(entries).extracting(entry -> entry.get("text")).containsExactly("", "3");
  }

  @Test
  void topicsAreBoundedAndThoseListedStayLive() throws Exception {
    for (int i = 0; i < 1100; i++) {
      node.broker.publish("many/" + i, "1");
    }
    node.broker.publish("many/0", "2");
    browseUntilDrained();

    assertThat(entries.stream().filter(entry -> entry.containsKey("levels"))).hasSize(1000);
    assertThat(entries.get(entries.size() - 1)).containsEntry("text", "2");
    assertThat(last).containsEntry("full", true);
  }

  @Test
  void aSearchEndsWithItsTimeItsBytesANewerOneOrItsClient() throws Exception {
    assertThat(endAfter(() -> node.time.advance(Duration.ofMinutes(2)))).contains("2 minutes");
    TopicTap.Message huge = new TopicTap.Message("a", new byte[0], 16 << 20, false, "large");
    assertThat(endAfter(() -> node.broker.tapped.add(huge))).contains("16 MiB");
    assertThat(endAfter(() -> browse().close())).contains("newer search");

    await().atMost(ServedNode.PATIENCE).until(() -> node.broker.openTaps.get() == 0);
  }

  @Test
  void aBadFilterIsRefused() throws Exception {
    assertThat(node.send("POST", "/api/topics", "{\"filter\": \"a/#/b\"}").status()).isEqualTo(422);
  }

  private interface Step {
    void run() throws Exception;
  }

  private Stream<String> browse() throws Exception {
    return node.eventLines("/api/topics", "{\"filter\": \"#\"}");
  }

  private String endAfter(Step step) throws Exception {
    try (Stream<String> stream = browse()) {
      Iterator<String> lines = stream.iterator();
      lines.next();
      step.run();
      while (!lines.next().equals("event: end")) {
        assertThat(lines).hasNext();
      }
      return lines.next();
    }
  }

  /** Reads until an event is empty, as one is only when no message waits. */
  private void browseUntilDrained() throws Exception {
    try (Stream<String> stream = browse()) {
      Iterator<String> data = stream.filter(line -> line.startsWith("data: ")).iterator();
      List<?> changed;
      do {
        last = Json.object(data.next().substring("data: ".length()).getBytes(UTF_8));
        changed = (List<?>) last.get("entries");
        changed.forEach(entry -> entries.add(new HashMap<>((Map<?, ?>) entry)));
      } while (!changed.isEmpty());
    }
  }
}
