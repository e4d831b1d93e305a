package pilotlight.cli.run;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import picocli.CommandLine.Option;
import pilotlight.cli.FolderOptions;
import pilotlight.launcher.Layout;
import pilotlight.launcher.Node;
import pilotlight.launcher.StartException;
import pilotlight.launcher.log.ConsoleLog;

/** What {@code run} and {@code demo} share. */
final class NodeOptions {
  @Option(names = "--shell", description = "Opens a Gogo shell on this terminal.")
  private boolean shell;

  @Option(names = "--verbose", description = "Logs debugging detail too.")
  private boolean verbose;

  Node start(Path config, Path state, String... extraFeatures) throws StartException {
    if (verbose) {
      ConsoleLog.showDetail();
    }
    Set<String> extras = new HashSet<>(Set.of(extraFeatures));
    if (shell) {
      extras.add("shell");
    }
    return Node.start(new Layout(FolderOptions.home(), config, state), extras);
  }
}
