package pilotlight.compositor.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A picture that is kept up to date in parts is the one that a new compositor draws whole. */
class PartialPictureTest extends RigTest {
  private static final String SCREEN =
      """
      tags: {a: {topic: a}, b: {topic: b}, c: {topic: c}}
      alarms: [{id: high, when: {tag: c, above: 7}, text: High, acknowledge: none}]
      pages:
        - id: main
          widgets:
            - {type: value, tag: a, box: [0, 0, 50, 20]}
            - {type: bar, tag: b, max: 9, box: [70, 50, 100, 100]}
            - {type: text, text: "{a} and {c}", box: [20, 28, 80, 12]}
      """;

  @Test
  void whateverValuesShiftsAndLayersCome() throws Exception {
    Random random = new Random(5);
    panel.configure("shift.period = 10s").show(SCREEN);
    for (int round = 0; round < 25; round++) {
      if (random.nextInt(4) == 0) {
        panel.command("notify", "Hello").run(Duration.ofSeconds(31));
      }
      for (int value = 0; value < 6; value++) {
        String topic = List.of("a", "b", "c").get(random.nextInt(3));
        panel.publish(topic, Integer.toString(random.nextInt(10))).run(Duration.ofSeconds(1));
      }
      int[] inParts = panel.glass();

      assertThat(panel.swapCompositor().glass()).as("round %d", round).isEqualTo(inParts);
    }
  }
}
