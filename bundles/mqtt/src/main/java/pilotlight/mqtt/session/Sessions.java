package pilotlight.mqtt.session;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;
import pilotlight.api.RefusedException;
import pilotlight.mqtt.settings.BrokerAccess;
import pilotlight.mqtt.settings.Endpoint;

/** Opens sessions for one short job: they have no will, and are not tried again. */
public final class Sessions {
  private Sessions() {}

  /** Returns eight hex digits. With the node's own client id, the broker would throw it out. */
  public static String randomId() {
    return HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt());
  }

  /** Connects to the first address that will have it. */
  public static Session connect(BrokerAccess access, Receiver receiver)
      throws RefusedException, InterruptedException {
    List<String> failures = new ArrayList<>();
    for (Endpoint endpoint : access.endpoints()) {
      Semaphore changed = new Semaphore(0);
      Session attempt = new Session(endpoint, access, Features.ALL, changed::release);
      attempt.start(null, receiver);
      try {
        changed.acquire();
      } catch (InterruptedException e) {
        attempt.close();
        throw e;
      }
      if (attempt.isUp()) {
        return attempt;
      }
      failures.add(endpoint + ": " + attempt.disconnect().orElseThrow().reason());
      attempt.close();
    }
    throw new RefusedException(String.join("\n", failures));
  }
}
