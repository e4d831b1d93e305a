package pilotlight.web.http;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads addresses without ever asking a name server. */
public final class Addresses {
  private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
  private static final Pattern V4 = Pattern.compile(OCTET + "(\\." + OCTET + "){3}");
  private static final Pattern V6 = Pattern.compile("\\[?([\\p{XDigit}.]*:[\\p{XDigit}:.]+)]?");

  private Addresses() {}

  /** Reads {@code localhost}, an IPv4 address, or an IPv6 address with or without brackets. */
  public static Optional<InetAddress> parse(String text) {
    if (text.equalsIgnoreCase("localhost")) {
      return Optional.of(InetAddress.getLoopbackAddress());
    }
    var v6 = V6.matcher(text);
    if (v6.matches()) {
      return literal("[" + v6.group(1) + "]");
    }
    return V4.matcher(text).matches() ? literal(text) : Optional.empty();
  }

  private static Optional<InetAddress> literal(String text) {
    try {
      return Optional.of(InetAddress.getAllByName(text)[0]);
    } catch (UnknownHostException malformed) {
      return Optional.empty();
    }
  }
}
