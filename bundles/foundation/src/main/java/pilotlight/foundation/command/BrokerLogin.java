package pilotlight.foundation.command;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Option;

/** The options that name a broker and how to be let in. */
public final class BrokerLogin {
  private static final String PASSWORD = "PILOTLIGHT_PASSWORD";

  private final Map<String, String> given = new TreeMap<>();

  @Option(names = "--url", paramLabel = "URL", description = "The broker: tcp://broker:1883.")
  void url(String url) {
    given.put("url", url);
  }

  @Option(names = "--prefix", paramLabel = "TOPIC", description = "Default: pilotlight.")
  void prefix(String prefix) {
    given.put("prefix", prefix);
  }

  @Option(
      names = "--username",
      paramLabel = "NAME",
      description = "Its password comes from --password-file or " + PASSWORD + ".")
  void username(String name) {
    given.put("username", name);
  }

  @Option(names = "--password-file", paramLabel = "FILE", description = "Holds the password.")
  void passwordFile(Path file) {
    given.put("password.file", file.toAbsolutePath().toString());
  }

  @Option(names = "--tls-ca", paramLabel = "FILE", description = "The CAs to trust.")
  void authorities(Path file) {
    given.put("tls.ca", file.toAbsolutePath().toString());
  }

  @Option(
      names = "--tls-cert",
      paramLabel = "FILE",
      description = "A client certificate: PEM, .p7b or .p12.")
  void certificate(Path file) {
    given.put("tls.cert", file.toAbsolutePath().toString());
  }

  @Option(names = "--tls-key", paramLabel = "FILE", description = "Its private key.")
  void key(Path file) {
    given.put("tls.key", file.toAbsolutePath().toString());
  }

  @Option(
      names = "--tls-password-file",
      paramLabel = "FILE",
      description = "Holds the passphrase of the key or the .p12.")
  void passphraseFile(Path file) {
    given.put("tls.password.file", file.toAbsolutePath().toString());
  }

  @Option(names = "--tls-alpn", paramLabel = "NAME", description = "The protocol to offer by ALPN.")
  void protocols(String names) {
    given.put("tls.alpn", names);
  }

  /** Returns what was given, as keys of {@code pilotlight.mqtt.cfg}. */
  public Map<String, String> settings() {
    Map<String, String> settings = new TreeMap<>(given);
    String password = System.getenv(PASSWORD);
    if (password != null && given.containsKey("username") && !given.containsKey("password.file")) {
      settings.put("password", password);
    }
    return settings;
  }
}
