package pilotlight.mqtt.push;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import pilotlight.api.RefusedException;

/** {@code pilotlight push asset}. */
@Command(
    name = "asset",
    description = "Sends an image or a font.",
    footer = "pilotlight push asset logo.png --url tcp://broker --group pumps",
    mixinStandardHelpOptions = true)
final class PushAsset extends PushContent {
  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "What screens call it. Default: the file's name.")
  private @Nullable String name;

  @Override
  String subject(@Nullable Path given) {
    return "asset/" + nameOf(given);
  }

  @Override
  void check(Path given, byte[] content) throws RefusedException {
    contentCheck().checkAsset(nameOf(given), content);
  }

  private String nameOf(@Nullable Path given) {
    if (name != null) {
      return name;
    }
    if (given == null) {
      throw misuse("Say which asset to withdraw with --name.");
    }
    return String.valueOf(given.getFileName());
  }
}
