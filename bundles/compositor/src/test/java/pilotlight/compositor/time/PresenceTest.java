package pilotlight.compositor.time;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pilotlight.testkit.FakeTime;

class PresenceTest {
  private final FakeTime time = new FakeTime();
  private final Presence presence = new Presence(ofSeconds(5));

  @Test
  void aSwapMayTakeLongerOnAStarvedMachine() {
    assertThat(secondsOverlooked()).isEqualTo(5);

    time.starve();

    assertThat(secondsOverlooked()).isBetween(30, 60);
  }

  private int secondsOverlooked() {
    presence.holds(new Tick(time, ofSeconds(1)), true);
    int seconds = 0;
    while (presence.holds(new Tick(time, ofSeconds(1)), false)) {
      time.advance(ofSeconds(1));
      seconds++;
    }
    return seconds;
  }
}
