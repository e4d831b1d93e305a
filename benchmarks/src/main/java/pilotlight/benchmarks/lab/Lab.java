package pilotlight.benchmarks.lab;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import pilotlight.testkit.Machine;

/** The unpacked product, and a folder to work in. Both are under {@code benchmarks/target/lab}. */
public final class Lab {
  private static final Pattern JVM_FLAG = Pattern.compile("-X[^/\\s]+|-XX:CompileCommandFile=.*");
  private static final Pattern MALLOC_SETTING = Pattern.compile("(MALLOC_\\w+)=(\\d+)");

  private final Path folder = Machine.checkout().resolve("benchmarks/target/lab");
  private final Results results = new Results();
  private final List<Build> builds = new ArrayList<>();
  private List<String> shippedFlags = List.of();

  private Lab() {}

  /** Clears away the last run, and unpacks the builds and their fonts. */
  public static Lab prepare(Optional<Path> earlier) throws IOException, InterruptedException {
    // luma lights one module before it fills the RAM. Board tells of such errors where they count.
    ((Logger) LoggerFactory.getLogger("pilotlight.simulator")).setLevel(Level.OFF);
    Lab lab = new Lab();
    Machine.run(List.of("rm", "-rf", lab.folder));
    try (var built =
        Files.newDirectoryStream(Machine.checkout().resolve("distribution/target"), "*.tar.gz")) {
      lab.builds.add(Build.install("ours", built.iterator().next(), lab.folder.resolve("product")));
    }
    if (earlier.isPresent()) {
      lab.builds.add(Build.install("earlier build", earlier.get(), lab.folder.resolve("earlier")));
    }
    Files.createDirectories(lab.fonts());
    for (String face : List.of("DejaVuSans.ttf", "DejaVuSans-Bold.ttf")) {
      try (InputStream in =
          Lab.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + face)) {
        Files.copy(Objects.requireNonNull(in), lab.fonts().resolve(face));
      }
    }
    lab.shippedFlags = lab.askLauncherForFlags();
    return lab;
  }

  /** Has {@code bin/pilotlight run} start a "java" that only prints its arguments. */
  private List<String> askLauncherForFlags() throws IOException, InterruptedException {
    Path javaHome = newFolder("flags");
    Path java = Files.createDirectory(javaHome.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
    Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
    Path launcher = ours().home().resolve("bin/pilotlight");
    return Machine.run(
            List.of("env", "JAVA_HOME=" + javaHome, launcher, "run", "--state", javaHome))
        .lines()
        .filter(JVM_FLAG.asMatchPredicate())
        .toList();
  }

  public Results results() {
    return results;
  }

  /** Returns the build of this checkout. */
  public Build ours() {
    return builds.get(0);
  }

  /** Returns ours, and then the earlier build if one was named. */
  public List<Build> builds() {
    return List.copyOf(builds);
  }

  /** Returns a folder with the product's own fonts, for Pillow. */
  public Path fonts() {
    return folder.resolve("fonts");
  }

  /** Makes an empty folder. */
  public Path newFolder(String purpose) throws IOException {
    return Files.createTempDirectory(folder, purpose + "-");
  }

  /** Returns the command for one of our scripts, on the Python that has Debian's packages. */
  public List<Object> python(String script, Object... arguments) {
    Path file = Machine.checkout().resolve("benchmarks/python").resolve(script);
    return Stream.concat(Stream.of("/usr/bin/python3", "-B", file), Stream.of(arguments)).toList();
  }

  /** Returns the JVM flags of a running node, less those for its own files. */
  public List<String> shippedFlags() {
    return shippedFlags;
  }

  /** Returns the settings of malloc that {@code bin/pilotlight} has. */
  public Map<String, String> shippedEnvironment() throws IOException {
    return MALLOC_SETTING
        .matcher(Files.readString(ours().home().resolve("bin/pilotlight")))
        .results()
        .collect(Collectors.toMap(setting -> setting.group(1), setting -> setting.group(2)));
  }

  /** Returns the command for one of our classes, with the shipped flags. */
  public List<Object> java(List<String> classPath, Class<?> main, Object... arguments) {
    List<Object> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java"));
    command.addAll(shippedFlags());
    command.addAll(List.of("-cp", String.join(File.pathSeparator, classPath), main.getName()));
    command.addAll(List.of(arguments));
    return command;
  }
}
