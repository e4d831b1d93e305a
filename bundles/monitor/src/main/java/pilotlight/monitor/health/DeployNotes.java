package pilotlight.monitor.health;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.LoggerFactory;
import pilotlight.api.health.Check;
import pilotlight.api.health.Probe;

/** Reports the jars of the deploy folder that the launcher has left a note against. */
record DeployNotes(Path folder) implements Probe {
  private static final String NOTE = ".refused";

  @Override
  public List<Check> checks() {
    List<Check> checks = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
        for (Path entry : entries) {
          String name = entry.getFileName().toString();
          if (name.endsWith(NOTE)) {
            String part = "deploy/" + name.substring(0, name.length() - NOTE.length());
            checks.add(new Check(part, Check.Status.FAULT, Files.readString(entry).strip()));
          }
        }
      } catch (IOException e) {
        LoggerFactory.getLogger(DeployNotes.class).debug("The deploy folder is changing.", e);
      }
    }
    return checks;
  }
}
