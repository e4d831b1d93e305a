package pilotlight.mqtt.push;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import pilotlight.api.RefusedException;
import pilotlight.mqtt.session.Sessions;

/** {@code pilotlight push bundle}. */
@Command(
    name = "bundle",
    description = "Deploys a signed bundle, node by node, and stops at the first that fails.",
    footer = "pilotlight push bundle widget.jar --url tcp://broker --node gw1,gw2",
    mixinStandardHelpOptions = true)
final class PushBundle extends Push {
  @Parameters(paramLabel = "JAR", description = "A bundle, signed with jarsigner.")
  private Path jar = Path.of("");

  @Override
  PushMessage message() throws RefusedException {
    return new PushMessage(
        "admin/deploy/" + Sessions.randomId(), read(jar), jar.toString(), false, false);
  }
}
