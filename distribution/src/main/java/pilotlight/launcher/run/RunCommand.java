package pilotlight.launcher.run;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import pilotlight.foundation.command.FolderOptions;
import pilotlight.launcher.StartException;

/** {@code pilotlight run}. */
@Command(
    name = "run",
    description = "Runs the panels, in the foreground.",
    footer = "pilotlight run --config share/boards/simulated --state var",
    mixinStandardHelpOptions = true)
public final class RunCommand implements Callable<Integer> {
  @Mixin private final FolderOptions folders;
  @Mixin private final NodeOptions options = new NodeOptions();

  public RunCommand() {
    this(new FolderOptions());
  }

  public RunCommand(FolderOptions folders) {
    this.folders = folders;
  }

  @Override
  public Integer call() throws InterruptedException {
    try {
      options.start(folders.config(), folders.state(), () -> {}).awaitStop();
      return 0;
    } catch (StartException e) {
      System.err.println("pilotlight: " + e.getMessage());
      return 1;
    }
  }
}
