package pilotlight.web;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import pilotlight.api.RefusedException;
import pilotlight.api.settings.SettingsType;
import pilotlight.foundation.settings.Key;
import pilotlight.foundation.settings.Schema;
import pilotlight.foundation.settings.Syntax;
import pilotlight.foundation.settings.Values;
import pilotlight.web.http.Access;
import pilotlight.web.http.Addresses;

/** The keys of {@code pilotlight.web.cfg}. */
@Component(service = SettingsType.class)
public final class WebSettings extends Schema<Access> {
  static final String PID = "pilotlight.web";

  private static final Key<InetAddress> HOST =
      Key.withDefault(
          "host",
          WebSettings::address,
          "127.0.0.1",
          "The address to listen on; 0.0.0.0 for all. Any but loopback needs a token.");
  private static final Key<Integer> PORT =
      Key.withDefault("port", Syntax.integer(1, 0xFFFF), "8080", "The port to listen on.");
  private static final Key<String> TOKEN =
      Key.secret("token", "What every request must give, as a bearer token or a password.");
  private static final Key<List<String>> NAMES =
      Key.optional("names", Syntax.list(WebSettings::hostName), "Further host names to answer to.");
  private static final Key<Boolean> READ_ONLY =
      Key.withDefault(
          "readonly", Syntax.flag(), "false", "Whether to refuse screens, commands and touches.");

  public WebSettings() {
    super(PID, false, List.of(HOST, PORT, TOKEN, NAMES, READ_ONLY));
  }

  @Override
  protected Access build(Values values) throws RefusedException {
    InetAddress host = values.get(HOST);
    Optional<String> token = values.find(TOKEN);
    if (token.isPresent() && !token.get().matches("[!-~]([ -~]*[!-~])?")) {
      throw values.refuse(TOKEN, "expected ASCII letters, digits and signs, as a header holds.");
    }
    if (token.isEmpty() && !host.isLoopbackAddress()) {
      throw values.refuse(
          HOST,
          "other machines can reach this address, so it needs a token. Set token, or use"
              + " 127.0.0.1.");
    }
    Set<String> names = new HashSet<>(values.find(NAMES).orElse(List.of()));
    if (token.isPresent()) {
      names.addAll(ownNames());
    }
    return new Access(
        new InetSocketAddress(host, values.get(PORT)),
        token,
        Set.copyOf(names),
        values.get(READ_ONLY));
  }

  private static InetAddress address(String text) throws RefusedException {
    return Addresses.parse(text)
        .orElseThrow(() -> Syntax.expected("an address such as 127.0.0.1 or 0.0.0.0", text));
  }

  private static String hostName(String text) throws RefusedException {
    if (!text.matches("[\\w.-]{1,253}")) {
      throw Syntax.expected("a host name without a port, such as gw7.example.com", text);
    }
    return text.toLowerCase(Locale.ROOT);
  }

  /** Asks the kernel, because the JDK would wait for a name server. */
  private static List<String> ownNames() {
    try {
      String name = Files.readAllLines(Path.of("/proc/sys/kernel/hostname")).get(0);
      return List.of(name.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT) + ".local");
    } catch (IOException notLinux) {
      return List.of();
    }
  }
}
