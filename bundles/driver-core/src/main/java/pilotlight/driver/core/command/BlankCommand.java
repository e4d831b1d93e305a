package pilotlight.driver.core.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import pilotlight.api.command.Invocation;
import pilotlight.api.command.Subcommand;
import pilotlight.api.driver.DisplayDriver;
import pilotlight.api.transport.Transport;
import pilotlight.foundation.blank.Blanking;
import pilotlight.foundation.blank.PanelOutputs;
import pilotlight.foundation.blank.PanelOutputs.Stored;
import pilotlight.foundation.command.FolderOptions;
import pilotlight.foundation.command.ParsedCommand;
import pilotlight.foundation.device.DisplayFile;
import pilotlight.foundation.device.GpioDriver;
import pilotlight.foundation.device.GpioFile;
import pilotlight.foundation.node.RuntimeFolder;
import pilotlight.foundation.settings.SettingsName;
import pilotlight.foundation.text.Causes;
import pilotlight.foundation.text.Quote;

/**
 * {@code pilotlight blank}: for after a crash, which leaves the last picture frozen on the glass,
 * and may leave outputs on.
 */
@Component(
    service = Subcommand.class,
    property = {Subcommand.NAME + "=blank", "service.ranking:Integer=10"})
@Command(
    name = "blank",
    description =
        "Switches off the panels and outputs of a node that is not running. Exits 1 if any stays on.",
    footer = "pilotlight blank --config /etc/pilotlight",
    mixinStandardHelpOptions = true)
public final class BlankCommand extends ParsedCommand implements Callable<Integer> {
  @Mixin final FolderOptions folders = new FolderOptions();

  /** The parser would keep the glass lit for longer than all that follows it. */
  @Override
  public int run(Invocation invocation) {
    return FolderOptions.ofPlain(invocation.arguments()).isPresent()
        ? blank(invocation)
        : super.run(invocation);
  }

  @Override
  public Integer call() {
    return blank(invocation());
  }

  /** Outputs come first: a horn does more harm than a picture. */
  private static int blank(Invocation invocation) {
    Blanking blanking = new Blanking(name -> transport(name, invocation), invocation.out());
    try {
      switchOutputsOff(blanking, invocation);
      switchDisplaysOff(blanking, invocation);
    } catch (IOException e) {
      String complaint = "Cannot read %s: %s. %s";
      blanking.fault(
          complaint.formatted(invocation.config(), Causes.of(e), FolderOptions.cureFor(e)));
    }
    return blanking.finish(invocation.err());
  }

  private static void switchOutputsOff(Blanking blanking, Invocation invocation)
      throws IOException {
    Path config = invocation.config();
    List<PanelOutputs> named = new ArrayList<>();
    List<SettingsName> broken = new ArrayList<>();
    try {
      for (GpioFile file : GpioFile.allIn(config, invocation.services(GpioDriver.class))) {
        file.faults().forEach(blanking::fault);
        BlankPlanner.outputsOf(file).ifPresentOrElse(named::add, () -> broken.add(file.name()));
      }
    } catch (RuntimeException | Error e) {
      blanking.fault("The outputs' driver failed: " + e);
    }
    named.forEach(blanking::switchOff);
    for (Stored stored : PanelOutputs.lastInForce(config, RuntimeFolder.of(invocation.state()))) {
      // Once a line has been let go of, it may be wired to something that must not be driven.
      if (stored.isLeftOn() || broken.contains(stored.outputs().name())) {
        switchOff(stored.outputs().without(named), stored.isTrusted(), blanking);
      }
    }
  }

  private static void switchOff(PanelOutputs former, boolean isTrusted, Blanking blanking) {
    if (isTrusted) {
      blanking.switchOff(former);
    } else if (!former.pins().isEmpty()) {
      blanking.fault(
          former.name().fileName()
              + ": its former outputs may be on. Run blank as the node's user, not as root.");
    }
  }

  private static void switchDisplaysOff(Blanking blanking, Invocation invocation)
      throws IOException {
    Path config = invocation.config();
    List<DisplayFile> files = DisplayFile.allIn(config, invocation.services(DisplayDriver.class));
    if (files.isEmpty()) {
      invocation.out().println("There is no panel's file in " + config + ".");
    }
    for (DisplayFile file : files) {
      file.faults().forEach(blanking::fault);
      file.setup().ifPresent(setup -> blanking.switchOff(file.name(), setup));
      if (file.lacksDriver()) {
        blanking.fault(
            file.name().fileName()
                + ": no bundle offers a DisplayDriver that could switch it off.");
      }
    }
  }

  private static Transport transport(String name, Invocation invocation) throws IOException {
    String filter = "(" + Transport.NAME + "=" + name.replaceAll("[\\\\*()]", "\\\\$0") + ")";
    return invocation.services(Transport.class, filter).stream()
        .findFirst()
        .orElseThrow(() -> new IOException("transport: there is no " + Quote.of(name) + "."));
  }
}
