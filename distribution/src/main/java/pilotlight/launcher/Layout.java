package pilotlight.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Where a node's files are.
 *
 * @param home the installation, which is only read
 */
public record Layout(Path home, Path config, Path state) {
  private static final String FRAMEWORK = "framework";
  private static final Set<String> ON_REQUEST = Set.of("demo", "shell");

  /** These start first, so that a chip's reset runs while the others load, and they stop last. */
  private static final Pattern HARDWARE =
      Pattern.compile("pilotlight\\.(settings|transport|driver)\\b.*");

  /** Returns the folder that is emptied at every start. */
  Path scratch() {
    return state.resolve("tmp");
  }

  /** Returns the bundles that everything else stands on, which are never swapped. */
  List<Path> frameworkJars() throws IOException {
    return jarsOf(home.resolve("bundles").resolve(FRAMEWORK));
  }

  /** Returns the bundles of every other feature, but of those on request only if they are named. */
  List<Path> featureJars(Set<String> requested) throws IOException {
    List<Path> jars = new ArrayList<>();
    for (Path feature : FileTrees.list(home.resolve("bundles"))) {
      String name = feature.getFileName().toString();
      if (!name.equals(FRAMEWORK) && (!ON_REQUEST.contains(name) || requested.contains(name))) {
        jars.addAll(jarsOf(feature));
      }
    }
    jars.sort(
        Comparator.comparing(jar -> !HARDWARE.matcher(jar.getFileName().toString()).matches()));
    return jars;
  }

  private static List<Path> jarsOf(Path feature) throws IOException {
    return FileTrees.list(feature).stream().filter(f -> f.toString().endsWith(".jar")).toList();
  }
}
