package pilotlight.deploy;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.framework.Version;
import pilotlight.api.health.Check;
import pilotlight.api.health.Check.Status;
import pilotlight.deploy.bundle.Bundles.Installed;
import pilotlight.foundation.node.BundleFault;
import pilotlight.foundation.node.DeployFiles;
import pilotlight.foundation.time.Deadline;
import pilotlight.testkit.Jar;
import pilotlight.testkit.Signer;

class RemoteBundleTest {
  private static final Jar PLAIN = Jar.bundle("sample", "1.1.0").with("a.txt", new byte[] {1});

  private static Signer engineer;
  private static Signer stranger;
  private static Jar signed;
  private static byte[] older;

  private Gateway gateway;
  private Path kept;

  @BeforeAll
  static void sign(@TempDir Path keys) throws Exception {
    engineer = new Signer(keys, "engineer");
    stranger = new Signer(keys, "stranger");
    signed = engineer.sign(PLAIN);
    older = engineer.sign(Jar.bundle("sample", "0.9.0")).bytes();
  }

  @BeforeEach
  void trustTheEngineer(@TempDir Path root) throws IOException {
    gateway = new Gateway(root);
    engineer.trustIn(gateway.config);
    kept = gateway.state.resolve("deploy/sample.jar");
  }

  @Test
  void aSignedBundleIsKeptOnceItHasPassed() throws IOException {
    assertThat(gateway.deploy(signed.bytes())).isEqualTo("ok");
    assertThat(kept).hasBinaryContent(signed.bytes());
    assertThat(gateway.state.resolve("trial")).isEmptyDirectory();
  }

  @Test
  void aBundleThatMakesALoopSpinIsNotKeptBeforeTheStallShows() throws IOException {
    gateway.time.starve();
    Deadline step = new Deadline(Duration.ofSeconds(10), gateway.time);
    Check stalled = new Check("panel/main", Status.STALLED, "no progress");
    gateway.health =
        () ->
            List.of(
                Files.exists(gateway.onTrial()) && step.hasPassed() ? stalled : Gateway.PANEL_WELL);

    gateway.submit("deploy", "", signed.bytes());
    while (!step.hasPassed()) {
      gateway.step();
    }
    gateway.time.idle();

    assertThat(gateway.nextReply()).startsWith("rolled back").contains("no progress");
    assertThat(kept).doesNotExist();
  }

  static Stream<Arguments> refusals() throws Exception {
    Jar extended = signed.with("b.txt", new byte[] {2});
    return Stream.of(
        Arguments.of("is not signed", PLAIN.bytes()),
        Arguments.of("\"CN=stranger\", whose certificate is not", stranger.sign(PLAIN).bytes()),
        Arguments.of("altered", signed.with("a.txt", new byte[] {2}).bytes()),
        Arguments.of("altered", signed.header("Bundle-Version", "9.0.0").bytes()),
        Arguments.of("\"a.txt\" was removed", signed.without("a.txt").bytes()),
        Arguments.of("only partly signed: no trusted key covers \"b.txt\"", extended.bytes()),
        Arguments.of("no trusted key covers \"b.txt\"", stranger.sign(extended).bytes()),
        Arguments.of("sample 0.9.0 is older than the installed 1.0.0", older),
        Arguments.of("not a whole jar", Arrays.copyOf(signed.bytes(), 300)),
        Arguments.of("not a whole jar", new byte[0]),
        Arguments.of("more than 64 MiB", signed.with("big", new byte[65 << 20]).bytes()),
        Arguments.of(
            "no valid Bundle-SymbolicName", engineer.sign(Jar.bundle("../up", "1")).bytes()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("refusals")
  void isRefusedWithTheReason(String reason, byte[] jar) {
    assertThat(gateway.deploy(jar)).contains(reason);
    assertThat(gateway.state.resolve("trial")).isEmptyDirectory();
    assertThat(kept).doesNotExist();
  }

  @Test
  void aDowngradeNeedsItsSetting() {
    gateway.downgrade = true;
    assertThat(gateway.deploy(older)).isEqualTo("ok");
  }

  @Test
  void trustIsReadAnewAndAsPowerShellSavesIt() throws IOException {
    Path certificate = gateway.config.resolve("trust/engineer.pem");
    String pem = Files.readString(certificate);
    Files.delete(certificate);
    assertThat(gateway.deploy(signed.bytes())).startsWith("nobody is trusted");

    Files.writeString(certificate, "\uFEFF" + pem, UTF_16LE);
    assertThat(gateway.deploy(signed.bytes())).isEqualTo("ok");
  }

  static Stream<Arguments> harms() {
    return Stream.of(
        Arguments.of(
            "bundle/sample: component A failed",
            List.of(
                Gateway.PANEL_WELL,
                new Check("bundle/sample", Status.FAULT, "component A failed"))),
        Arguments.of(
            "after 30s, bundle/other: component B failed",
            List.of(
                Gateway.PANEL_WELL, new Check("bundle/other", Status.FAULT, "component B failed"))),
        Arguments.of("after 30s, panel/main has stopped", List.of()),
        Arguments.of(
            "after 30s, panel/main: stuck",
            List.of(new Check("panel/main", Status.STALLED, "stuck"))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("harms")
  void aBundleThatHarmsTheNodeIsRolledBack(String reason, List<Check> withIt) throws IOException {
    gateway.bundleFaults =
        List.of(new BundleFault("sample", BundleFault.Kind.COMPONENT_FAILED, "A failed"));
    gateway.health = () -> Files.exists(gateway.onTrial()) ? withIt : List.of(Gateway.PANEL_WELL);
    assertThat(gateway.deploy(signed.bytes())).isEqualTo("rolled back: " + reason);
    assertThat(gateway.onTrial()).doesNotExist();
    assertThat(kept).doesNotExist();
  }

  @Test
  void aBundleThatLosesTheBrokerIsAnsweredForOnceTheBrokerIsBack() throws IOException {
    gateway.connected = () -> !Files.exists(gateway.onTrial());
    assertThat(gateway.deploy(signed.bytes()))
        .isEqualTo("rolled back: after 30s, the broker was not regained");
  }

  @Test
  void aBundleThatKeepsDroppingTheBrokerNeverPasses() throws IOException {
    gateway.submit("deploy", "", signed.bytes());
    for (int step = 0; step < 1000 && gateway.replies.isEmpty(); step++) {
      gateway.session = 1 + step / 20;
      gateway.step();
    }
    assertThat(gateway.nextReply()).endsWith("the broker connection did not hold");
  }

  @Test
  void aFaultThatWasThereBeforeIsNotBlamedOnTheBundle() throws IOException {
    gateway.health = () -> List.of(new Check("display/main", Status.FAULT, "unplugged"));
    assertThat(gateway.deploy(signed.bytes())).isEqualTo("ok");
  }

  @Test
  void aSecondRequestIsToldToWait() throws IOException {
    gateway.submit("deploy", "", signed.bytes());
    gateway.step();
    assertThat(gateway.deploy(older)).startsWith("another change is on probation");
    assertThat(gateway.nextReply()).isEqualTo("ok");
  }

  @Test
  void theDeployBundleCanBeSwappedDuringAProbation() throws IOException {
    gateway.submit("deploy", "", signed.bytes());
    gateway.step();
    gateway.swapDeployBundle();
    assertThat(gateway.nextReply()).isEqualTo("ok");
    assertThat(kept).exists();
  }

  @Test
  void aKillDuringProbationBringsBackTheBundleDeployedBefore() throws IOException {
    Jar.bundle("sample", "1.0.5").writeTo(kept);
    gateway.submit("deploy", "", signed.bytes());
    gateway.step();
    gateway.killAndRestart();
    assertThat(gateway.nextReply())
        .isEqualTo("rolled back: the node restarted during the probation");
    assertThat(kept).hasBinaryContent(Jar.bundle("sample", "1.0.5").bytes());
  }

  @Test
  void theReplyDoesNotSayRolledBackUnlessThePreviousBundleRuns() throws IOException {
    beginAndRefuse();
    gateway.shipped = List.of();
    assertThat(gateway.nextReply())
        .isEqualTo("failed, and could not be undone: it hangs; sample 1.0.0 does not run again");
  }

  @Test
  void theReplyDoesNotSayRolledBackWhileTheNewBundleIsInstalled() throws IOException {
    beginAndRefuse();
    String location = DeployFiles.copyName(DeployFiles.digestOf(signed.bytes()));
    gateway.shipped = List.of(new Installed("sample", new Version(1, 1, 0), location, false));
    assertThat(gateway.nextReply())
        .isEqualTo("failed, and could not be undone: it hangs; the new sample is still installed");
  }

  @Test
  void theLaunchersReasonOutlastsItsRestart() throws IOException {
    beginAndRefuse();
    gateway.killAndRestart();
    assertThat(gateway.nextReply()).isEqualTo("rolled back: it hangs");
    assertThat(gateway.state.resolve("trial")).isEmptyDirectory();
    assertThat(gateway.changesKept).isZero();
  }

  @Test
  void aProbationGoesOnAfterARestartThatMadeWayForIt() throws IOException {
    gateway.submit("deploy", "", signed.bytes());
    gateway.step();
    gateway.restart();
    assertThat(gateway.nextReply()).isEqualTo("ok");
    assertThat(gateway.changesKept).isOne();
  }

  @Test
  void aSlowSwapNeitherPassesNorFailsBeforeItIsOver() throws IOException {
    gateway.swapping = true;
    assertThat(gateway.deploy(signed.bytes())).isEqualTo("no reply");
    gateway.swapping = false;
    gateway.health = List::of;
    gateway.step();
    gateway.health = () -> List.of(Gateway.PANEL_WELL);
    assertThat(gateway.nextReply()).isEqualTo("ok");
  }

  private void beginAndRefuse() throws IOException {
    gateway.submit("deploy", "", signed.bytes());
    gateway.step();
    Files.writeString(DeployFiles.refusalOf(gateway.onTrial()), "it hangs\n");
  }

  @Test
  void aKillAfterTheVerdictStillGivesATrueReply() throws IOException {
    gateway.connected = () -> !Files.exists(kept);
    assertThat(gateway.deploy(signed.bytes())).isEqualTo("no reply");
    Path request = gateway.state.resolve("trial/request");
    byte[] accepted = Files.readAllBytes(request);
    gateway.connected = () -> true;

    gateway.killAndRestart();
    assertThat(gateway.nextReply()).as("killed after the jar was moved").isEqualTo("ok");

    Files.write(request, accepted);
    Files.move(kept, gateway.onTrial());
    gateway.killAndRestart();
    assertThat(gateway.nextReply()).as("killed before it").startsWith("rolled back");
    assertThat(kept).doesNotExist();
  }
}
