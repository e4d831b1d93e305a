package pilotlight.mqtt.push;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import pilotlight.api.RefusedException;
import pilotlight.foundation.settings.SettingsName;
import pilotlight.foundation.text.Quote;

/** {@code pilotlight push screen}. */
@Command(
    name = "screen",
    description = "Sends a screen.",
    footer = "pilotlight push screen pump.yaml --panel main --url tcp://broker --node gw1",
    mixinStandardHelpOptions = true)
final class PushScreen extends PushContent {
  @Option(names = "--panel", paramLabel = "NAME", description = "The panel. Default: main.")
  private String panel = "main";

  @Override
  String subject(@Nullable Path given) {
    if (!SettingsName.isPanelName(panel)) {
      throw misuse("--panel: " + Quote.of(panel) + " is no name of a panel.");
    }
    return "screen/" + panel;
  }

  @Override
  void check(Path given, byte[] content) throws RefusedException {
    contentCheck().checkScreen(content);
  }
}
