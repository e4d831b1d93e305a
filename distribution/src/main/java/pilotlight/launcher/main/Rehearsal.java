package pilotlight.launcher.main;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import pilotlight.foundation.blank.BlankPlan;
import pilotlight.foundation.command.FolderOptions;
import pilotlight.foundation.node.RuntimeFolder;
import pilotlight.launcher.Layout;
import pilotlight.launcher.Node;
import pilotlight.launcher.StartException;

/**
 * Loads the classes that a node's archive should hold, by running one in the working folder. It has
 * no broker and no device but {@code /dev/null}, and leaves a screen and a plan for the commands.
 */
final class Rehearsal {
  /** The system property with which {@code pilotlight archive-classes} asks for it. */
  static final String WANTED = "pilotlight.rehearsal";

  private static final Duration PATIENCE = Duration.ofHours(1);
  private static final Duration LOOK = Duration.ofMillis(200);

  private Rehearsal() {}

  /**
   * Returns the exit code. The node is left running, since a stopped one's classes are unloaded.
   */
  static int run() throws InterruptedException {
    Path config = Path.of("etc").toAbsolutePath();
    Path state = Path.of("var").toAbsolutePath();
    Path screen = config.resolve("screens/main.yaml");
    try {
      Files.createDirectories(config.resolve("screens"));
      Files.copy(FolderOptions.home().resolve("share/examples/pump-station.yaml"), screen);
      String model = "model = NHD-2.7-12864WDY3\n";
      Files.writeString(config.resolve("pilotlight.ssd1322-main.cfg"), model + "transport = sim");
      Files.writeString(
          config.resolve("pilotlight.ssd1322-wired.cfg"),
          model + "spi.device = /dev/null\ngpio.dc = /dev/null:0");
      Node.start(new Layout(FolderOptions.home(), config, state), Set.of(), () -> {});
    } catch (IOException | StartException e) {
      System.err.println("pilotlight: cannot rehearse: " + e);
      return 1;
    }
    // The plan is the last thing that a start brings.
    for (long left = PATIENCE.dividedBy(LOOK);
        BlankPlan.load(config, RuntimeFolder.of(state)).isEmpty();
        left--) {
      if (left == 0) {
        return 1;
      }
      Thread.sleep(LOOK.toMillis());
    }
    return 0;
  }
}
