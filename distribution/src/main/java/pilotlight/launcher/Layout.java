package pilotlight.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import pilotlight.foundation.node.RuntimeFolder;
import pilotlight.launcher.files.FileTrees;

/**
 * Where a node's files are.
 *
 * @param home the installation, which is only read
 */
public record Layout(Path home, Path config, Path state) {
  private static final String FRAMEWORK = "framework";
  private static final Set<String> ON_REQUEST = Set.of("cli", "demo", "shell");

  /** The way to the first picture, in order. These start before the others, and stop after them. */
  private static final List<String> FIRST =
      List.of("settings", "transport", "driver", "tags", "compositor");

  /** The features and the bundles that no first picture needs, by the start of their names. */
  private static final List<String> LATER =
      List.of(
          "demo/",
          "modbus/",
          "shell/",
          "sparkplug/",
          "web/",
          "panel/org.eclipse.paho",
          "panel/pilotlight.deploy",
          "panel/pilotlight.monitor",
          "panel/pilotlight.mqtt",
          "panel/pilotlight.touch");

  RuntimeFolder runtime() {
    return RuntimeFolder.of(state);
  }

  Path script() {
    return home.resolve("bin/pilotlight");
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
    jars.sort(Comparator.comparingInt(Layout::rank));
    return jars;
  }

  /** Tells whether a feature's jar can wait until the panels show something. */
  boolean canWait(Path jar) {
    return LATER.stream().anyMatch(home.resolve("bundles").relativize(jar).toString()::startsWith);
  }

  private static int rank(Path jar) {
    String name = jar.getFileName().toString();
    int rank = 0;
    while (rank < FIRST.size() && !name.startsWith("pilotlight." + FIRST.get(rank))) {
      rank++;
    }
    return rank;
  }

  private static List<Path> jarsOf(Path feature) throws IOException {
    return FileTrees.list(feature).stream().filter(f -> f.toString().endsWith(".jar")).toList();
  }
}
