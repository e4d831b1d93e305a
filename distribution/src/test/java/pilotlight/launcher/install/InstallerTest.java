package pilotlight.launcher.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.felix.framework.FrameworkFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import pilotlight.testkit.FakeTime;
import pilotlight.testkit.Jar;

class InstallerTest {
  private static final Jar NEWER = library("2.0.0");

  private final FakeTime time = new FakeTime();
  private Path root;
  private Path dropped;
  private Framework framework;
  private Installer installer;

  @BeforeEach
  void ship(@TempDir Path folder) throws Exception {
    root = Files.createDirectory(folder.resolve("a b%20"));
    dropped = root.resolve("var/deploy/any name.jar");
    start();
  }

  @AfterEach
  void stop() throws Exception {
    framework.stop();
    framework.waitForStop(0);
  }

  @Test
  void aDroppedJarReplacesTheShippedOneUntilItIsRemoved() throws Exception {
    NEWER.writeTo(dropped);
    assertThat(running()).containsExactly("library 2.0.0", "user 1.0.0");

    Files.delete(dropped);
    assertThat(running()).containsExactly("library 1.0.0", "user 1.0.0");
    assertThat(root.resolve("copies")).isEmptyDirectory();
  }

  @Test
  void aDroppedJarCountsAfterARestartUnlessItWasRemovedMeanwhile() throws Exception {
    Jar.bundle("extra", "1.0.0").writeTo(dropped.resolveSibling("extra.jar"));
    NEWER.writeTo(dropped);
    running();
    stop();
    Files.delete(dropped);
    start();
    assertThat(running()).containsExactly("extra 1.0.0", "library 1.0.0", "user 1.0.0");
  }

  @Test
  void aHalfCopiedJarIsWaitedFor() throws Exception {
    byte[] whole = NEWER.bytes();
    Files.write(dropped, Arrays.copyOf(whole, whole.length / 2));
    assertThat(running()).contains("library 1.0.0");
    Files.write(dropped, whole);
    assertThat(running()).contains("library 2.0.0");

    Files.write(dropped, new byte[10]);
    assertThat(running()).as("while it is being overwritten").contains("library 2.0.0");
  }

  @Test
  void aJarThatDoesNotResolveIsLeftOutWithANote() throws Exception {
    NEWER.header("Import-Package", "nowhere").writeTo(dropped);
    assertThat(running()).containsExactly("library 1.0.0", "user 1.0.0");
    assertThat(note()).content().contains("library 2.0.0 does not resolve", "nowhere");

    NEWER.writeTo(dropped);
    assertThat(running()).contains("library 2.0.0");
    assertThat(note()).doesNotExist();
  }

  @Test
  void aJarThatBreaksAnotherBundleIsLeftOut() throws Exception {
    Jar.bundle("library", "2.0.0").writeTo(dropped);
    assertThat(running()).containsExactly("library 1.0.0", "user 1.0.0");
    assertThat(note()).content().startsWith("with it, user 1.0.0 does not resolve");
  }

  @Test
  void theFrameworkCannotBeReplaced() throws Exception {
    Jar.bundle(framework.getSymbolicName(), "99").writeTo(dropped);
    assertThat(running()).hasSize(2);
    assertThat(note()).content().contains("part of the framework");
  }

  @Test
  void aJarOnTrialGoesWhenItsJudgeFallsSilent() throws Exception {
    NEWER.writeTo(root.resolve("var/trial/bundle.jar"));
    assertThat(running()).contains("library 2.0.0");
    time.advance(TrialLease.TERM.plusSeconds(1));
    assertThat(running()).contains("library 1.0.0");
  }

  @Test
  void aJarOnTrialDoesNotOutlastARestart() throws Exception {
    stop();
    NEWER.writeTo(root.resolve("var/trial/bundle.jar"));
    start();
    assertThat(running()).contains("library 1.0.0");
  }

  private void start() throws Exception {
    framework =
        new FrameworkFactory()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    Files.createTempDirectory(root, "felix").toString(),
                    "felix.service.urlhandlers",
                    "false"));
    framework.start();
    List<Path> shipped =
        List.of(
            library("1.0.0").writeTo(root.resolve("library.jar")),
            Jar.bundle("user", "1").header("Import-Package", "shared").writeTo(root.resolve("u")));
    installer =
        new Installer(
            framework.getBundleContext(),
            shipped,
            root.resolve("var"),
            root.resolve("copies"),
            time::nanos);
    installer.installAll();
  }

  private List<String> running() throws InterruptedException, IOException {
    installer.poll();
    return Arrays.stream(framework.getBundleContext().getBundles())
        .filter(bundle -> bundle.getBundleId() != 0 && bundle.getState() == Bundle.ACTIVE)
        .map(bundle -> bundle.getSymbolicName() + " " + bundle.getVersion())
        .sorted()
        .toList();
  }

  private Path note() {
    return dropped.resolveSibling(dropped.getFileName() + ".refused");
  }

  private static Jar library(String version) {
    return Jar.bundle("library", version).header("Export-Package", "shared");
  }
}
