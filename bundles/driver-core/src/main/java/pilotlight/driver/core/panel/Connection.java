package pilotlight.driver.core.panel;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilotlight.api.TimeSource;
import pilotlight.api.transport.DisplayPort;
import pilotlight.api.transport.Transport;
import pilotlight.driver.core.link.ControllerLink;
import pilotlight.driver.core.link.Sleeper;
import pilotlight.driver.core.settings.DisplaySettings;
import pilotlight.foundation.retry.Backoff;
import pilotlight.foundation.retry.FaultLog;
import pilotlight.foundation.text.Causes;
import pilotlight.foundation.time.Deadline;

/**
 * Gets a link to the controller, and a new one after every failure, without end. The display's lock
 * guards it; {@link #fault()} may be read without.
 */
final class Connection {
  private static final Logger LOG = LoggerFactory.getLogger(Connection.class);

  /** A transport is away for a moment at every start and swap, which is not worth a log line. */
  private static final Duration TRANSPORT_PATIENCE = Duration.ofSeconds(10);

  private final TimeSource time;
  private final Sleeper sleeper;
  private final Counters counters;
  private final FaultLog log;
  private final Deadline transportDue;
  private final Backoff backoff = new Backoff(Duration.ofMillis(100), Duration.ofSeconds(4));

  private @Nullable Transport transport;
  private @Nullable ControllerLink link;
  private long retryAt;
  private volatile @Nullable String fault = "starting";

  Connection(TimeSource time, Sleeper sleeper, Counters counters) {
    this.time = time;
    this.sleeper = sleeper;
    this.counters = counters;
    log = new FaultLog(LOG, time);
    transportDue = new Deadline(TRANSPORT_PATIENCE, time);
    retryAt = time.nanos();
  }

  /** Switches the module off, and starts afresh on this transport. */
  void restart(@Nullable Transport next) {
    end(ControllerLink::close);
    transport = next;
    transportDue.restart();
    retryAt = time.nanos();
    backoff.reset();
  }

  boolean uses(@Nullable Transport other) {
    return transport == other;
  }

  /** Returns the link if there is one. */
  @Nullable ControllerLink link() {
    return link;
  }

  /**
   * Returns the link, after making one if an attempt is due.
   *
   * @param onTakeOver is given the note of a predecessor whose controller is taken over
   */
  ControllerLink open(DisplaySettings settings, Consumer<Note> onTakeOver) throws IOException {
    if (link != null) {
      return link;
    }
    if (transport == null) {
      throw noTransport(settings);
    }
    if (nanosToRetry() > 0) {
      throw new IOException(fault);
    }
    try {
      DisplayPort port = transport.openDisplay(settings.wiring());
      ControllerLink fresh = new ControllerLink(port, settings, sleeper);
      link = fresh;
      Optional<Note> note = Note.read(port.inheritance());
      if (note.isPresent()) {
        fresh.takeOver(note.get().lit());
        onTakeOver.accept(note.get());
      } else {
        counters.starts.increment();
        fresh.start(settings.timing().resetWait());
      }
      return fresh;
    } catch (IOException e) {
      throw failed(settings, e);
    }
  }

  /** Notes that the controller has all that it should. */
  void succeeded(DisplaySettings settings) {
    if (fault != null) {
      fault = null;
      backoff.reset();
      log.recovered(settings.fileName() + ": the display works again.");
    }
  }

  /** Drops the link, plans the next attempt, and returns what to tell the caller. */
  IOException failed(DisplaySettings settings, IOException cause) {
    String message = settings.fileName() + ": " + Causes.of(cause);
    fault = message;
    log.failed(message);
    counters.errors.increment();
    end(ControllerLink::abandon);
    retryAt = time.nanos() + backoff.next().toNanos();
    return new IOException(message, cause);
  }

  /** Lets go of the link in one of its three ways. A failure in that leaves nothing to do. */
  void end(Ending ending) {
    ControllerLink old = link;
    link = null;
    try {
      if (old != null) {
        ending.end(old);
      }
    } catch (IOException e) {
      LOG.debug("The display could not be switched off.", e);
    }
  }

  /** Returns how long the next attempt has to wait. It may be negative. */
  long nanosToRetry() {
    return transport == null ? TRANSPORT_PATIENCE.toNanos() : retryAt - time.nanos();
  }

  Optional<String> fault() {
    return Optional.ofNullable(fault);
  }

  private IOException noTransport(DisplaySettings settings) {
    String message =
        "%s: transport: %s is not running. Check that its bundle is installed and active."
            .formatted(settings.fileName(), settings.transport());
    fault = message;
    if (transportDue.hasPassed()) {
      log.failed(message);
    }
    return new IOException(message);
  }

  /** A link's last call. */
  @FunctionalInterface
  interface Ending {
    void end(ControllerLink link) throws IOException;
  }
}
