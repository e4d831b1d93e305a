package pilotlight.web.http;

import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.Set;

/**
 * Where the server listens, and whom it lets do what.
 *
 * @param names host names that it answers to besides {@code localhost}, in lower case
 */
public record Access(
    InetSocketAddress address, Optional<String> token, Set<String> names, boolean readOnly) {
  /** Returns the address as a browser takes it. The token must never be shown. */
  @Override
  public String toString() {
    String host = address.getAddress().getHostAddress();
    return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + address.getPort();
  }
}
