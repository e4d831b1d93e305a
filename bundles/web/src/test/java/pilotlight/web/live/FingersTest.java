package pilotlight.web.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import pilotlight.api.graphics.Point;
import pilotlight.testkit.FakeTime;
import pilotlight.web.FakeModule;

class FingersTest {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  @Test
  void aFingerThatIsNotRepeatedSlidesOffItsButtonAndIsLifted() {
    FakeTime time = new FakeTime();
    FakeModule module = new FakeModule("main");
    try (Fingers fingers = new Fingers(time)) {
      fingers.press(module, 0, new Point(1, 1));
      fingers.press(module, 1, new Point(9, 9));
      time.advance(Fingers.LEASE.minusMillis(1));
      fingers.press(module, 1, new Point(9, 9));
      time.advance(Duration.ofMillis(1));

      await().atMost(PATIENCE).until(() -> module.fingers().get(0).equals(new Point(127, 63)));
      fingers.press(module, 1, new Point(9, 9));
      time.advance(Fingers.SLIDE);
      await().atMost(PATIENCE).until(() -> !module.fingers().containsKey(0));
      assertThat(module.fingers()).containsEntry(1, new Point(9, 9));
    }
  }
}
