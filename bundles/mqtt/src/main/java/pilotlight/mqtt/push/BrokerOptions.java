package pilotlight.mqtt.push;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pilotlight.api.RefusedException;
import pilotlight.foundation.command.BrokerLogin;
import pilotlight.foundation.command.FolderOptions;
import pilotlight.foundation.settings.SettingsFile;
import pilotlight.mqtt.session.Sessions;
import pilotlight.mqtt.settings.MqttSchema;
import pilotlight.mqtt.settings.MqttSettings;

/** The way to the broker: the keys of {@code pilotlight.mqtt.cfg}, from that file or as options. */
final class BrokerOptions {
  @Option(
      names = "--config",
      paramLabel = "DIR",
      description =
          "A folder with a pilotlight.mqtt.cfg. Default: as for run, unless --url is given.")
  private @Nullable Path config;

  @Mixin private final BrokerLogin login = new BrokerLogin();

  /** A gateway's login must not go to some other broker unasked. */
  boolean usesConfigFolder() {
    return config != null || !login.settings().containsKey("url");
  }

  MqttSettings settings() throws RefusedException {
    Path folder = config == null ? new FolderOptions().config() : config.toAbsolutePath();
    Map<String, String> given = login.settings();
    Map<String, String> settings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    if (usesConfigFolder()) {
      settings.putAll(read(folder.resolve(MqttSchema.PID + ".cfg")));
    }
    if (given.containsKey("username") || given.containsKey("password.file")) {
      settings.remove("password");
      settings.remove("password.file");
    }
    if (given.containsKey("tls.cert")) {
      settings.remove("tls.key");
    }
    if (given.containsKey("tls.password.file")) {
      settings.remove("tls.password");
    }
    settings.remove("subscribe");
    settings.putAll(given);
    // With the node's own id, the broker would throw the node out.
    settings.put("client.id", "pilotlight-push-" + Sessions.randomId());
    return new MqttSchema(folder).read(settings);
  }

  private static Map<String, String> read(Path file) throws RefusedException {
    if (Files.notExists(file)) {
      throw new RefusedException(file + " does not exist. Name the broker with --url or --config.");
    }
    try {
      return SettingsFile.read(file);
    } catch (RefusedException e) {
      throw Push.in(file, e);
    }
  }
}
