package pilotlight.launcher.log;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.LoggingEvent;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class LogLineTest {
  @Test
  void usersTextCannotPassForAnotherEntryOrDriveTheTerminal() {
    assertThat(new LogLine(false).doLayout(warning("a\n2027 ERROR b\u001B[2J")))
        .isEqualTo("1970-01-01T00:00:00Z WARN mqtt: a\n    2027 ERROR b\uFFFD[2J\n");
  }

  @Test
  void theJournalGetsAPriorityAndABoundedLine() {
    assertThat(new LogLine(true).doLayout(warning("x".repeat(100_000))))
        .startsWith("<4>mqtt: xxx")
        .hasSizeLessThan(8100);
  }

  private static LoggingEvent warning(String message) {
    LoggingEvent event = new LoggingEvent();
    event.setLoggerName("pilotlight.mqtt.link.Session");
    event.setLevel(Level.WARN);
    event.setInstant(Instant.EPOCH);
    event.setMessage(message);
    return event;
  }
}
