package pilotlight.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import pilotlight.foundation.text.Quote;

/** Decides by its headers whether a request is let in. */
record Guard(Access access) {
  void admit(Headers headers) throws HttpError {
    String host = checkHost(headers.getOrDefault("Host", List.of()));
    checkOrigin(headers, host);
    if (access.token().isPresent()) {
      checkToken(first(headers, "Authorization"), access.token().get());
    }
  }

  /** A foreign page can point its own name at this machine, but cannot make the name ours. */
  private String checkHost(List<String> hosts) throws HttpError {
    if (hosts.size() != 1) {
      throw new HttpError(Status.BAD_REQUEST, "a request needs one Host header.");
    }
    String host = hosts.get(0).toLowerCase(Locale.ROOT);
    // Any port will do: a tunnel or a proxy has its own.
    String name = host.replaceFirst(":\\d{1,5}$", "");
    boolean known =
        Addresses.parse(name)
            .map(address -> address.isLoopbackAddress() || access.token().isPresent())
            .orElse(false);
    if (!known && !access.names().contains(name)) {
      throw new HttpError(
          Status.FORBIDDEN,
          "this server does not answer to the name %s. Add it to names in pilotlight.web.cfg."
              .formatted(Quote.of(name)));
    }
    return host;
  }

  /** Another site may link here, and nothing more. Programs send neither header. */
  private static void checkOrigin(Headers headers, String host) throws HttpError {
    String origin = first(headers, "Origin").toLowerCase(Locale.ROOT);
    boolean foreignOrigin = !List.of("", "http://" + host, "https://" + host).contains(origin);
    boolean foreignFetch =
        first(headers, "Sec-Fetch-Site").endsWith("-site")
            && !first(headers, "Sec-Fetch-Dest").equals("document");
    if (foreignOrigin || foreignFetch) {
      throw new HttpError(Status.FORBIDDEN, "requests from another site's pages are refused.");
    }
  }

  private static void checkToken(String authorization, String token) throws HttpError {
    // Its time depends on the length of the first argument alone.
    if (!MessageDigest.isEqual(offered(authorization).getBytes(UTF_8), token.getBytes(UTF_8))) {
      throw new HttpError(
          Status.UNAUTHORIZED,
          "give the token of pilotlight.web.cfg, as a bearer token or as any user's password.",
          Map.of("WWW-Authenticate", "Basic realm=\"Pilotlight\", charset=\"UTF-8\""));
    }
  }

  private static String offered(String authorization) {
    String[] parts = authorization.split(" +", 2);
    if (parts.length < 2) {
      return "";
    }
    return switch (parts[0].toLowerCase(Locale.ROOT)) {
      case "bearer" -> parts[1];
      case "basic" -> password(parts[1]);
      default -> "";
    };
  }

  private static String password(String base64) {
    try {
      String pair = new String(Base64.getDecoder().decode(base64), UTF_8);
      return pair.substring(pair.indexOf(':') + 1);
    } catch (IllegalArgumentException notBase64) {
      return "";
    }
  }

  private static String first(Headers headers, String name) {
    return Objects.requireNonNullElse(headers.getFirst(name), "");
  }
}
