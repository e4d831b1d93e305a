package pilotlight.mqtt.settings;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pilotlight.api.RefusedException;

/**
 * One address of a broker.
 *
 * @param host a name or an address; one of IPv6 is in brackets
 * @param path for WebSockets, with any query
 */
public record Endpoint(Scheme scheme, String host, int port, String path) {
  private static final Pattern URL =
      Pattern.compile("(\\w+)://(\\[[\\w:.%]+]|[\\w.-]+)(?::(\\d{1,5}))?(/\\p{Graph}*)?");
  private static final Map<String, Scheme> SCHEMES =
      Map.of(
          "tcp", Scheme.TCP,
          "mqtt", Scheme.TCP,
          "ssl", Scheme.SSL,
          "mqtts", Scheme.SSL,
          "ws", Scheme.WS,
          "wss", Scheme.WSS);

  /** What carries MQTT. */
  public enum Scheme {
    TCP(1883),
    SSL(8883),
    WS(80),
    WSS(443);

    private final int usualPort;

    Scheme(int usualPort) {
      this.usualPort = usualPort;
    }
  }

  /** Reads a URL. A refusal does not repeat it, since it may hold a password. */
  public static Endpoint parse(String url) throws RefusedException {
    Matcher parts = URL.matcher(url);
    Scheme scheme = parts.matches() ? SCHEMES.get(parts.group(1).toLowerCase(Locale.ROOT)) : null;
    if (scheme == null) {
      throw new RefusedException(
          url.contains("@")
              ? "a login does not belong in the address. Use the keys username and password."
              : "expected an address such as tcp://broker:1883, starting with tcp://, mqtt://,"
                  + " ssl://, mqtts://, ws:// or wss://.");
    }
    int port = parts.group(3) == null ? scheme.usualPort : Integer.parseInt(parts.group(3));
    if (port < 1 || port > 65_535) {
      throw new RefusedException("expected a port from 1 to 65535, not " + port + ".");
    }
    Endpoint endpoint =
        new Endpoint(
            scheme, parts.group(2), port, Objects.requireNonNullElse(parts.group(4), "/mqtt"));
    if (!endpoint.isWebSocket() && parts.group(4) != null && !endpoint.path.equals("/")) {
      throw new RefusedException("only ws:// and wss:// addresses have a path.");
    }
    return endpoint;
  }

  public boolean isSecure() {
    return scheme == Scheme.SSL || scheme == Scheme.WSS;
  }

  public boolean isWebSocket() {
    return scheme == Scheme.WS || scheme == Scheme.WSS;
  }

  /** Leaves out the path, where some services want a token. */
  @Override
  public String toString() {
    return scheme.name().toLowerCase(Locale.ROOT) + "://" + host + ":" + port;
  }
}
