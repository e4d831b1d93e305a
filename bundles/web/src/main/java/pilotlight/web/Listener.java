package pilotlight.web;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilotlight.api.TimeSource;
import pilotlight.api.health.Check;
import pilotlight.api.health.Probe;
import pilotlight.foundation.retry.Backoff;
import pilotlight.foundation.retry.FaultLog;
import pilotlight.foundation.retry.Routine;
import pilotlight.foundation.text.Causes;
import pilotlight.web.http.Access;
import pilotlight.web.http.Routes;
import pilotlight.web.http.Server;

/**
 * Keeps a server listening as the settings say. It tries without end, because a port may come free
 * and a gateway may get its address late.
 */
final class Listener implements Probe, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Listener.class);
  private static final Duration CLIENT_PATIENCE = Duration.ofSeconds(10);
  private static final Duration UNTIL_WOKEN = Duration.ofDays(1);
  private static final int SOUND_TOKEN_LENGTH = 16;

  private final Function<Access, Routes> routes;
  private final Routine routine = new Routine("web", this::step);
  private final FaultLog faults = new FaultLog(LOG, TimeSource.SYSTEM);
  private final Backoff backoff = new Backoff(Duration.ofMillis(200), Duration.ofSeconds(5));
  private volatile @Nullable Access wanted;

  // The routine's thread owns these until it has ended.
  private @Nullable Access inForce;
  private @Nullable Server server;

  Listener(Function<Access, Routes> routes) {
    this.routes = routes;
    routine.start();
  }

  /** Listens afresh if the settings differ, so that nobody stays connected on an old token. */
  void configure(Access access) {
    wanted = access;
    routine.wake();
  }

  @Override
  public List<Check> checks() {
    Access access = wanted;
    if (access == null) {
      return List.of();
    }
    return List.of(
        faults
            .fault()
            .map(fault -> new Check("web", Check.Status.FAULT, fault))
            .orElse(new Check("web", Check.Status.OK, access.toString())));
  }

  @Override
  public void close() {
    routine.close();
    stopServer();
  }

  private Duration step() {
    Access access = wanted;
    if (access == null || access.equals(inForce)) {
      return UNTIL_WOKEN;
    }
    stopServer();
    try {
      server = new Server(access, routes.apply(access), CLIENT_PATIENCE);
    } catch (IOException e) {
      faults.failed(
          "pilotlight.web.cfg: cannot listen on %s: %s. Choose another host or port."
              .formatted(access, Causes.of(e)));
      return backoff.next();
    }
    inForce = access;
    backoff.reset();
    faults.recovered("The web server's address has come free.");
    LOG.info("The web page is at {}/", access);
    if (access.token().filter(token -> token.length() < SOUND_TOKEN_LENGTH).isPresent()) {
      LOG.warn(
          "pilotlight.web.cfg: token: is short enough to guess. Use {} characters or more.",
          SOUND_TOKEN_LENGTH);
    }
    return UNTIL_WOKEN;
  }

  private void stopServer() {
    if (server != null) {
      server.close();
    }
    server = null;
    inForce = null;
  }
}
