package pilotlight.mqtt.client;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;
import pilotlight.api.TimeSource;
import pilotlight.foundation.time.Deadline;
import pilotlight.mqtt.session.Receiver;
import pilotlight.mqtt.session.Session;
import pilotlight.mqtt.session.Sessions;
import pilotlight.mqtt.settings.BrokerAccess;

/**
 * Opens sessions beside the node's own, with its login. Some brokers name a client after its login,
 * whatever id it gives, and so throw the node out for such a session. Thread-safe.
 */
final class SideSessions {
  /** A broker closes the old connection before it accepts the new. This is for the node to see. */
  private static final Duration TO_NOTICE = Duration.ofMillis(250);

  /** The node may have lost its connection by chance, so the ban does not last for good. */
  private static final Duration BAN = Duration.ofHours(1);

  private record Ban(BrokerAccess login, Deadline end) {}

  private final BrokerClient client;
  private final TimeSource time;
  private volatile @Nullable Ban ban;

  SideSessions(BrokerClient client, TimeSource time) {
    this.client = client;
    this.time = time;
  }

  Session connect(Receiver receiver) throws RefusedException, InterruptedException {
    BrokerAccess login = client.settings().access();
    Ban last = ban;
    if (last != null && last.login().equals(login) && !last.end().hasPassed()) {
      throw banned();
    }
    long own = client.connection().session();
    // An access list that goes by the start of the id lets this one in too.
    Session session =
        Sessions.connect(
            login.withClientId(login.clientId() + "-" + Sessions.randomId()), receiver);
    try {
      Thread.sleep(TO_NOTICE.toMillis());
      if (own != 0 && client.connection().session() != own) {
        ban = new Ban(login, new Deadline(BAN, time));
        throw banned();
      }
      return session;
    } catch (RefusedException | InterruptedException e) {
      session.close();
      throw e;
    }
  }

  private static RefusedException banned() {
    return new RefusedException(
        "the broker dropped the node when a second connection came with its login. It may take"
            + " one client for each login, so none is opened for an hour.");
  }
}
