package pilotlight.launcher.main;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pilotlight.foundation.command.CommandLink;
import pilotlight.launcher.StartException;

/** Chooses between the launcher's own commands and those of the bundles. */
final class CommandChooser {
  private static final Set<String> OWN =
      Set.of("run", "demo", "archive-classes", "version", "-V", "--version");

  private CommandChooser() {}

  static int execute(List<String> given) throws InterruptedException {
    List<String> arguments = OwnParser.withHelpAsAnOption(given);
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    try {
      return !arguments.isEmpty() && OWN.contains(arguments.get(0))
          ? OwnParser.execute(
              arguments, new CommandLink(name -> Optional.empty(), Map::of), out, err)
          : new BundleCommand(arguments, out, err).run();
    } catch (StartException e) {
      err.println("pilotlight: " + e.getMessage());
      return 1;
    } finally {
      out.flush();
      err.flush();
    }
  }
}
