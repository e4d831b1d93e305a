package pilotlight.launcher.log;

import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.log.LogEntry;
import org.osgi.service.log.LogLevel;
import org.osgi.service.log.LogReaderService;
import org.osgi.util.tracker.ServiceTracker;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** Passes the OSGi log service's entries, such as failed activations, on to SLF4J. */
public final class OsgiLog {
  private OsgiLog() {}

  /** Forwards from whichever log service there is or will be. */
  public static void forward(BundleContext system) {
    new ServiceTracker<LogReaderService, LogReaderService>(system, LogReaderService.class, null) {
      @Override
      public LogReaderService addingService(ServiceReference<LogReaderService> reference) {
        LogReaderService reader = super.addingService(reference);
        reader.addLogListener(OsgiLog::log);
        return reader;
      }
    }.open();
  }

  private static void log(LogEntry entry) {
    String source = entry.getBundle() == null ? null : entry.getBundle().getSymbolicName();
    LoggerFactory.getLogger(source == null ? "osgi" : source)
        .atLevel(levelOf(entry.getLogLevel()))
        .setCause(entry.getException())
        .log("{}", entry.getMessage());
  }

  /** The framework reports every bundle and service event as INFO, which to a user is detail. */
  private static Level levelOf(LogLevel level) {
    return switch (level) {
      case ERROR -> Level.ERROR;
      case WARN -> Level.WARN;
      case AUDIT -> Level.INFO;
      case INFO, DEBUG, TRACE -> Level.TRACE;
    };
  }
}
