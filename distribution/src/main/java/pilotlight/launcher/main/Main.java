package pilotlight.launcher.main;

import java.util.List;
import java.util.Optional;
import pilotlight.foundation.command.FolderOptions;
import pilotlight.launcher.run.RunCommand;

/** The entry point of {@code bin/pilotlight}. */
public final class Main {
  private Main() {}

  /** Runs one command and exits with its code: 0 for success, 1 for a fault, 2 for wrong usage. */
  public static void main(String[] arguments) throws InterruptedException {
    if (Boolean.getBoolean(Rehearsal.WANTED)) {
      System.exit(Rehearsal.run());
    }
    // The parser would delay the first picture, and stay in memory for the node's whole life.
    Optional<FolderOptions> plainRun =
        arguments.length > 0 && arguments[0].equals("run")
            ? FolderOptions.ofPlain(List.of(arguments).subList(1, arguments.length))
            : Optional.empty();
    System.exit(
        plainRun.isPresent()
            ? new RunCommand(plainRun.get()).call()
            : CommandChooser.execute(List.of(arguments)));
  }
}
