package pilotlight.mqtt.settings;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;
import pilotlight.mqtt.tls.KeyFile;
import pilotlight.mqtt.tls.TlsSettings;

/**
 * How to reach the broker and be let in. Files are read for each connection, so renewed ones count
 * without a restart.
 *
 * @param endpoints in the order in which they are tried
 */
public record BrokerAccess(
    List<Endpoint> endpoints,
    String clientId,
    @Nullable String username,
    @Nullable String password,
    @Nullable Path passwordFile,
    TlsSettings tls,
    Duration keepAlive) {

  /** Returns the password: the one given, or else its file's first line. */
  public @Nullable String readPassword() throws RefusedException {
    return passwordFile == null ? password : new KeyFile("password.file", passwordFile).firstLine();
  }

  /** Returns the same login for another client. */
  public BrokerAccess withClientId(String other) {
    return new BrokerAccess(endpoints, other, username, password, passwordFile, tls, keepAlive);
  }

  /** Leaves out the password. */
  @Override
  public String toString() {
    return clientId + " at " + endpoints;
  }
}
