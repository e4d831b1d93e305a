package pilotlight.screen.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.api.command.Subcommand;
import pilotlight.api.graphics.Size;
import pilotlight.foundation.command.ParsedCommand;
import pilotlight.foundation.command.StateOption;
import pilotlight.foundation.device.DisplayFile;
import pilotlight.screen.Preview;
import pilotlight.screen.ScreenFile;
import pilotlight.screen.model.Screen;

/** {@code pilotlight validate}. */
@Component(
    service = Subcommand.class,
    property = {Subcommand.NAME + "=validate", "service.ranking:Integer=70"})
@Command(
    name = "validate",
    description = "Checks screens. Exits 0, or 1 with file:line:column: message for each fault.",
    footer = "pilotlight validate share/examples/tank.yaml --model NHD-2.7-12864WDY3",
    mixinStandardHelpOptions = true)
public final class ValidateCommand extends ParsedCommand implements Callable<Integer> {
  /** What is off this area is off every panel, however it is turned. */
  private static final Size ANY_PANEL = new Size(256, 256);

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "A screen, YAML or JSON.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--strict", description = "Exits 1 on a warning too.")
  private boolean strict;

  @Mixin private final PanelOptions panel = new PanelOptions();

  @Mixin final StateOption state = new StateOption();

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() {
    CommandLine line = spec.commandLine();
    boolean good = true;
    for (Path path : files) {
      good &= check(new ScreenFile(path, invocation()), line);
    }
    return good ? 0 : 1;
  }

  private boolean check(ScreenFile file, CommandLine line) {
    try {
      Optional<DisplayFile> display = panel.display(file.path(), invocation(), line);
      Size area =
          panel
              .geometry(display.filter(it -> !it.lacksDriver()), invocation(), line)
              .map(geometry -> Preview.area(geometry.size(), panel.shift()))
              .orElse(ANY_PANEL);
      Screen screen = file.read();
      List<Problem> warnings = new ArrayList<>(screen.warnings(area, file));
      if (display.isPresent()) {
        PanelInputs inputs =
            PanelInputs.of(
                panel.config().orElseThrow(), display.get().name().panel(), invocation());
        warnings.addAll(inputs.warnings(screen));
      }
      file.printWarnings(warnings, line.getErr());
      if (strict && !warnings.isEmpty()) {
        return false;
      }
      line.getOut().println(file.path() + ": ok");
      return true;
    } catch (RefusedException e) {
      file.printFaults(e.problems(), line.getErr());
      return false;
    }
  }
}
