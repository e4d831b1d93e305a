package pilotlight.benchmarks.lab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import pilotlight.testkit.Machine;

/**
 * One unpacked build of the product.
 *
 * @param archive the folder of its class archive, or {@code off}
 */
public record Build(String name, Path home, String archive) {
  /** Unpacks a tar.gz, or copies a folder that holds {@code bin/}. */
  static Build install(String name, Path source, Path home)
      throws IOException, InterruptedException {
    Files.createDirectories(home);
    Machine.run(
        Files.isDirectory(source)
            ? List.of("cp", "-a", source.resolve("."), home)
            : List.of("tar", "xzf", source, "--strip-components=1", "-C", home));
    Build build = new Build(name, home, home.resolve("archive").toString());
    if (Files.readString(home.resolve("bin/pilotlight")).contains("archive-classes")) {
      Machine.run(build.command(home.resolve("var"), "archive-classes"));
    }
    return build;
  }

  /** Returns this build as it is at its very first start. */
  public Build withoutArchive() {
    return new Build(name + ", no archive", home, "off");
  }

  /** Returns a command line. Not every build's commands take {@code --state}. */
  public List<Object> command(Path state, Object... arguments) {
    List<Object> command = new ArrayList<>();
    command.add("env");
    command.add("PILOTLIGHT_STATE=" + state);
    command.add("PILOTLIGHT_CLASS_ARCHIVE=" + archive);
    command.add(home.resolve("bin/pilotlight"));
    command.addAll(List.of(arguments));
    return command;
  }
}
