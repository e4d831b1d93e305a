package pilotlight.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Rotation;
import pilotlight.web.ServedNode.Answer;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PanelsTest {
  private static final int YELLOW = 0xFFD000;
  private static final String SCREEN =
      "version: 1\npages:\n  - {id: a, widgets: [{type: text, text: Grüße}]}\n";

  private final ServedNode node = new ServedNode();
  private final FakePanel real = new FakePanel("real", Rotation.R0);
  private final FakeModule module = new FakeModule("Süd");

  @BeforeEach
  void start() throws Exception {
    node.panels.add(real);
    node.panels.add(new FakePanel("Süd", Rotation.R90));
    node.changes.watch(module);
    node.start();
  }

  @AfterEach
  void stop() {
    node.close();
  }

  @Test
  void aViewerGetsARealPanelsPicturesAndOnlyThoseThatChanged() throws Exception {
    try (Stream<String> stream = node.eventLines()) {
      Iterator<String> lines = stream.iterator();
      assertThat(next(lines, "panels").text()).contains("\"name\":\"real\",\"simulated\":false");
      assertThat(next(lines, "picture").json()).containsEntry("panel", "Süd");
      assertThat(pixel(next(lines, "picture"), 5, 6)).isZero();

      real.picture.set(5, 6, YELLOW);
      node.changes.pictureChanged("real");
      Answer changed = next(lines, "picture");
      assertThat(changed.json()).containsEntry("panel", "real");
      assertThat(pixel(changed, 5, 6)).isEqualTo(YELLOW);

      node.panels.remove(real);
      assertThat(next(lines, "panels").text()).doesNotContain("real");
    }
  }

  @Test
  void aTurnedGlassIsShownUprightAndTouchedWhereItIsSeen() throws Exception {
    module.glass().set(117, 3, YELLOW);
    assertThat(pixel(node.get("/api/panels/S%C3%BCd/picture.png"), 3, 10)).isEqualTo(YELLOW);

    touch("{\"finger\": 2, \"x\": 3, \"y\": 10}");
    assertThat(module.fingers()).isEqualTo(Map.of(2, new Point(117, 3)));
    touch("{\"finger\": 2}");
    assertThat(module.fingers()).isEmpty();
  }

  @Test
  void stoppingLiftsTheFingers() throws Exception {
    assertThat(touch("{\"x\": 1, \"y\": 1}").status()).isEqualTo(200);
    node.close();
    assertThat(module.fingers()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"x\": 64, \"y\": 0}|x: expected a whole number from 0 to 63",
        "{\"x\": 1e999999999, \"y\": 0}|x: expected a whole number",
        "{\"x\": 1}|y: is missing",
        "{\"x\": [], \"y\": 0}|x: expected a single value",
        "{\"finger\": 10}|finger: expected a whole number from 0 to 9",
        "{\"fnger\": 1}|Did you mean",
        "tap|not valid JSON",
      })
  void aBadTouchIsRefusedWithItsCause(String body, String cause) throws Exception {
    Answer answer = touch(body);
    assertThat(answer.status()).isEqualTo(422);
    assertThat((String) answer.json().get("error")).contains(cause);
    assertThat(module.fingers()).isEmpty();
  }

  @Test
  void aRealPanelCannotBeTouchedFromAfar() throws Exception {
    assertThat(node.send("POST", "/api/panels/real/touch", "{\"x\": 1, \"y\": 1}").text())
        .contains("only a simulated touch panel");
  }

  @Test
  void aBadScreenIsRefusedAtItsLineAndThePanelKeepsItsOwn() throws Exception {
    String path = "/api/panels/real/screen";
    assertThat(node.send("PUT", path, SCREEN).json()).containsEntry("ok", true);

    assertThat(node.send("PUT", path, SCREEN.replace("type: text", "type: txet")).text())
        .contains("\"ok\":false", "\"line\":3", "Did you mean");
    assertThat(node.send("PUT", path, "").status()).isEqualTo(422);
    assertThat(node.get(path).text()).isEqualTo(SCREEN);

    node.send("DELETE", path, "");
    assertThat(node.get(path).text()).isEmpty();
  }

  @Test
  void commandsReachThePanelAndPicturesComeBack() throws Exception {
    assertThat(node.send("POST", "/api/panels/real/cmd/page", "next").status()).isEqualTo(200);
    assertThat(node.get("/api/panels/real/heatmap.png").image().getWidth()).isEqualTo(128);
    assertThat(real.commands).containsExactly("page next", "heatmap ");
  }

  @Test
  void anUnknownPanelGetsAHint() throws Exception {
    Answer answer = node.get("/api/panels/rael/screen");
    assertThat(answer.status()).isEqualTo(404);
    assertThat(answer.json()).containsEntry("error", "no panel \"rael\". Did you mean \"real\"?");
  }

  private Answer touch(String body) throws Exception {
    return node.send("POST", "/api/panels/S%C3%BCd/touch", body);
  }

  private static Answer next(Iterator<String> lines, String event) {
    Stream.generate(lines::next).filter(("event: " + event)::equals).findFirst().orElseThrow();
    return new Answer(200, lines.next().substring("data: ".length()).getBytes(UTF_8));
  }

  private static int pixel(Answer answer, int x, int y) throws Exception {
    BufferedImage image = answer.image();
    return image.getRGB(x, y) & 0xFFFFFF;
  }
}
