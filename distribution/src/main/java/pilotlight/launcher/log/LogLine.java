package pilotlight.launcher.log;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.classic.util.LevelToSyslogSeverity;
import ch.qos.logback.core.LayoutBase;
import java.time.temporal.ChronoUnit;

/**
 * One log entry. Only its first line starts at the margin and no control character gets through, so
 * that text from a topic or payload cannot pass for another entry or drive a terminal.
 */
final class LogLine extends LayoutBase<ILoggingEvent> {
  private static final int LONGEST = 8000;

  private final boolean journal;

  /** With {@code journal}, gives journald a priority and leaves the time to it. */
  LogLine(boolean journal) {
    this.journal = journal;
  }

  @Override
  public String doLayout(ILoggingEvent event) {
    StringBuilder line = new StringBuilder();
    if (journal) {
      line.append('<').append(LevelToSyslogSeverity.convert(event)).append('>');
    } else {
      line.append(event.getInstant().truncatedTo(ChronoUnit.SECONDS)).append(' ');
      line.append(event.getLevel()).append(' ');
    }
    line.append(source(event.getLoggerName())).append(": ");
    String text = String.valueOf(event.getFormattedMessage());
    if (event.getThrowableProxy() != null) {
      text += "\n" + ThrowableProxyUtil.asString(event.getThrowableProxy()).stripTrailing();
    }
    for (int i = 0; i < Math.min(text.length(), LONGEST); i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        line.append("\n    ");
      } else {
        line.append(Character.isISOControl(c) && c != '\t' ? '\uFFFD' : c);
      }
    }
    return line.append(text.length() > LONGEST ? "...\n" : "\n").toString();
  }

  /** Shortens {@code pilotlight.mqtt.link.Session} to {@code mqtt}. */
  private static String source(String logger) {
    return logger.startsWith("pilotlight.") ? logger.split("\\.")[1] : logger;
  }
}
