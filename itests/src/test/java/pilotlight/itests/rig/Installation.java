package pilotlight.itests.rig;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import pilotlight.testkit.Jar;
import pilotlight.testkit.Machine;

/** The tar.gz, unpacked once for each test JVM, in a folder with a space in its name. */
public final class Installation {
  public static final String VERSION = System.getProperty("pilotlight.version");
  public static final Path HOME = unpack();

  private Installation() {}

  /** Returns a new folder under {@code target}, where it can be looked at after a failure. */
  public static Path scratch(String name) throws IOException {
    Path work = Files.createDirectories(Machine.checkout().resolve("itests/target/work"));
    return Files.createTempDirectory(work, name);
  }

  /** Returns the jars of these features. */
  public static List<Path> jars(String... features) throws IOException {
    try (Stream<Path> files = Files.walk(HOME.resolve("bundles"))) {
      return files
          .filter(file -> List.of(features).contains(file.getParent().getFileName().toString()))
          .sorted()
          .toList();
    }
  }

  /** Returns the jar of the bundle {@code pilotlight.<name>}. */
  public static Path jar(String name) throws IOException {
    try (Stream<Path> files = Files.walk(HOME.resolve("bundles"))) {
      return files.filter(f -> f.endsWith("pilotlight." + name + ".jar")).findAny().orElseThrow();
    }
  }

  /** Returns a shipped bundle as a later build of it would be. */
  public static Jar rebuilt(String name, String version) throws IOException {
    return Jar.of(jar(name)).header("Bundle-Version", version);
  }

  private static Path unpack() {
    try {
      Path folder = scratch("opt local");
      Path archive =
          Machine.checkout().resolve("distribution/target/pilotlight-" + VERSION + ".tar.gz");
      Machine.run(List.of("tar", "-xzf", archive, "-C", folder));
      return folder.resolve("pilotlight-" + VERSION);
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
