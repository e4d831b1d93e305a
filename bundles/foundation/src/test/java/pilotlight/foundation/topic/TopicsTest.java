package pilotlight.foundation.topic;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TopicsTest {
  @ParameterizedTest
  @CsvSource({
    "a/#, a, true",
    "a/#, a/b/c, true",
    "a/#, ab, false",
    "a/+, a, false",
    "a/+, a/, true",
    "a/+, a/b/c, false",
    "+/+, /b, true",
    "a/+/#, a/b, true",
    "a/+/c, a/b/d, false",
    "+/b, $SYS/b, false",
    "$SYS/#, $SYS/b, true",
    "a, a/b, false"
  })
  void matchesAsMqttSays(String filter, String topic, boolean matches) {
    assertThat(Topics.matches(filter, topic)).isEqualTo(matches);
  }
}
