package pilotlight.mqtt.push;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pilotlight.api.RefusedException;
import pilotlight.foundation.json.Json;
import pilotlight.foundation.settings.SettingsFile;

/** {@code pilotlight push settings}. */
@Command(
    name = "settings",
    description = "Changes a settings file, node by node, and stops at the first that fails.",
    footer =
        "pilotlight push settings pilotlight.compositor-main contrast=60 --url tcp://broker --node gw1",
    mixinStandardHelpOptions = true)
final class PushSettings extends Push {
  @Parameters(
      index = "0",
      paramLabel = "NAME",
      description = "The node's settings file, such as pilotlight.compositor-main.")
  private String name = "";

  @Parameters(index = "1..*", paramLabel = "KEY=VALUE", description = "Keys to set.")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "FILE",
      description = "Sets the keys of a .cfg file, which keeps secrets off the command line.")
  private @Nullable Path from;

  @Option(names = "--unset", paramLabel = "KEY", description = "Removes a key.")
  private List<String> removals = new ArrayList<>();

  @Option(names = "--undo", description = "Takes back the last remote change.")
  private boolean undo;

  @Option(names = "--delete", description = "Removes the file.")
  private boolean delete;

  @Override
  PushMessage message() throws RefusedException {
    Map<String, @Nullable String> changes = changes();
    if (Stream.of(undo, delete, !changes.isEmpty()).filter(given -> given).count() != 1) {
      throw misuse("Give keys to change, or --undo, or --delete.");
    }
    byte[] payload =
        changes.isEmpty() ? (undo ? "undo" : "delete").getBytes(UTF_8) : Json.bytes(changes);
    boolean renames = undo || changes.keySet().stream().anyMatch("node"::equalsIgnoreCase);
    return new PushMessage("admin/config/" + name, payload, name, false, renames);
  }

  private Map<String, @Nullable String> changes() throws RefusedException {
    Map<String, @Nullable String> changes = new LinkedHashMap<>();
    if (from != null) {
      byte[] content = read(from);
      try {
        changes.putAll(SettingsFile.parse(content));
      } catch (RefusedException e) {
        throw in(from, e);
      }
    }
    for (String assignment : assignments) {
      String[] sides = assignment.split("=", 2);
      if (sides.length < 2 || sides[0].isBlank()) {
        throw misuse("Write each change as KEY=VALUE, without spaces around the =.");
      }
      changes.put(sides[0].strip(), sides[1]);
    }
    removals.forEach(key -> changes.put(key, null));
    return changes;
  }
}
