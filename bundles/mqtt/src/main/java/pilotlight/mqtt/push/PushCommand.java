package pilotlight.mqtt.push;

import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;
import pilotlight.api.command.Subcommand;
import pilotlight.foundation.command.ParsedCommand;

/** {@code pilotlight push}. */
@Component(
    service = Subcommand.class,
    property = {Subcommand.NAME + "=push", "service.ranking:Integer=40"})
@Command(
    name = "push",
    description = {
      "Sends a screen, an asset, settings or a bundle over MQTT, and waits for replies.",
      "Exits 0 if all nodes took it, 1 on a refusal or a fault, 3 if a reply is missing."
    },
    subcommands = {PushScreen.class, PushAsset.class, PushSettings.class, PushBundle.class},
    footer = "pilotlight push screen pump.yaml --url tcp://broker --node gw1",
    mixinStandardHelpOptions = true)
public final class PushCommand extends ParsedCommand {}
