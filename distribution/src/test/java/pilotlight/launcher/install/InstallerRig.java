package pilotlight.launcher.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import pilotlight.foundation.node.DeployFiles;
import pilotlight.foundation.node.SafeMode;
import pilotlight.launcher.recovery.Restart;
import pilotlight.launcher.recovery.Restart.Carried;
import pilotlight.testkit.FakeTime;
import pilotlight.testkit.Jar;
import pilotlight.testkit.rogue.Rogue;

/** The installer on a real Felix, with two shipped bundles of which one uses the other. */
final class InstallerRig implements Installer.Events {
  static final Duration LEASE = Duration.ofSeconds(15);

  final FakeTime time = new FakeTime();
  final List<Restart> restarts = new ArrayList<>();
  final Path root;
  final DeployFiles files;
  Installer installer;
  int deployChanges;

  private final Deadlines deadlines;
  private Framework framework;

  InstallerRig(Path folder, Duration deadline) throws Exception {
    root = Files.createDirectory(folder.resolve("a b%20"));
    files = new DeployFiles(root.resolve("var"));
    deadlines = new Deadlines(deadline, deadline, LEASE);
    library("1.0.0").writeTo(root.resolve("library.jar"));
    Jar.bundle("user", "1").header("Import-Package", "shared").writeTo(root.resolve("u"));
    start(Carried.NOTHING, SafeMode.Level.OFF);
  }

  static Jar library(String version) {
    return Jar.bundle("library", version).header("Export-Package", "shared");
  }

  void start(Carried carried, SafeMode.Level level) throws Exception {
    String cache = Files.createTempDirectory(root, "felix").toString();
    framework =
        new FrameworkFactory()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    cache,
                    "felix.service.urlhandlers",
                    "false",
                    "felix.log.level",
                    "0"));
    framework.start();
    installer =
        new Installer(
            framework.getBundleContext(),
            List.of(root.resolve("library.jar"), root.resolve("u")),
            HeadStart.NONE,
            new DroppedJars(files, root.resolve("copies"), carried, level, LEASE, time),
            deadlines,
            time,
            this);
    installer.step();
  }

  /** Carries out the one restart that the installer has asked for, and returns it. */
  Restart restart() throws Exception {
    Restart restart = restarts.remove(0);
    stop();
    start(restart.carried(), SafeMode.Level.OFF);
    return restart;
  }

  void stop() throws Exception {
    System.setProperty(Rogue.RELEASED, "true");
    try {
      framework.stop();
      framework.waitForStop(0);
    } finally {
      System.clearProperty(Rogue.RELEASED);
    }
  }

  /** Lets the folders come to rest, and returns the active bundles. */
  List<String> running() {
    for (int look = 0; look < 2; look++) {
      time.advance(Duration.ofSeconds(1));
      installer.step();
    }
    return active();
  }

  List<String> active() {
    return Arrays.stream(framework.getBundleContext().getBundles())
        .filter(bundle -> bundle.getBundleId() != 0 && bundle.getState() == Bundle.ACTIVE)
        .map(bundle -> bundle.getSymbolicName() + " " + bundle.getVersion())
        .sorted()
        .toList();
  }

  Path deploy(String name, Jar jar) throws IOException {
    return jar.writeTo(files.deployed().resolve(name));
  }

  @Override
  public void startingDeployed(boolean underWay) {}

  @Override
  public void deployedChanged() {
    deployChanges++;
  }

  @Override
  public void restartNeeded(Restart restart) {
    restarts.add(restart);
  }
}
