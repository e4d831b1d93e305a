package pilotlight.cli.hardware;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import pilotlight.api.transport.DisplayPort;
import pilotlight.api.transport.Transport;
import pilotlight.cli.FolderOptions;
import pilotlight.driver.core.link.Power;
import pilotlight.driver.core.link.Sleeper;
import pilotlight.driver.core.settings.DisplaySettings;
import pilotlight.foundation.text.Causes;
import pilotlight.transport.linux.LinuxTransport;

/**
 * {@code pilotlight blank}: for after a crash, which leaves the last picture frozen on the glass.
 */
@Command(
    name = "blank",
    description = "Switches off the panels of a node that is not running. Exits 1 if any stays on.",
    mixinStandardHelpOptions = true)
public final class BlankCommand implements Callable<Integer> {
  @Mixin private final FolderOptions folders = new FolderOptions();

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() {
    try (LinuxTransport linux = new LinuxTransport()) {
      return blank(
          folders.config(), linux, spec.commandLine().getOut(), spec.commandLine().getErr());
    }
  }

  /** Goes on past a panel that fails, since the others are frozen too. */
  static int blank(Path config, Transport wires, PrintWriter out, PrintWriter err) {
    List<Models.PanelFile> files;
    try {
      files = Models.panelsIn(config);
    } catch (IOException e) {
      err.println(
          "Cannot read "
              + config
              + ": "
              + Causes.of(e)
              + ". Name the config folder with --config.");
      return 1;
    }
    if (files.isEmpty()) {
      out.println("There is no panel's file in " + config + ".");
    }
    List<String> faults = new ArrayList<>();
    for (Models.PanelFile file : files) {
      faults.addAll(file.faults());
      try {
        if (file.settings().isPresent()) {
          out.println(switchOff(file.settings().get(), wires));
        }
      } catch (IOException e) {
        faults.add(file.name().fileName() + ": " + Causes.of(e));
      }
    }
    faults.forEach(err::println);
    return faults.isEmpty() ? 0 : 1;
  }

  private static String switchOff(DisplaySettings settings, Transport wires) throws IOException {
    if (!settings.transport().equals("linux")) {
      return settings.panel() + ": simulated, so there is nothing to switch off";
    }
    try (DisplayPort port = wires.openDisplay(settings.wiring())) {
      new Power(port, settings, Sleeper.SYSTEM).forceOff();
    }
    return settings.panel() + ": off";
  }
}
