package pilotlight.itests.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.itests.rig.Installation.VERSION;
import static pilotlight.itests.rig.Installation.rebuilt;
import static pilotlight.itests.rig.Patience.eventually;

import java.awt.Color;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.testkit.Jar;
import pilotlight.testkit.Machine;
import pilotlight.testkit.Signer;

/** Changes of code and settings on the running product. After each, the panels must still work. */
class DeployIT {
  private static final String LATER = "99.0.0";

  private static Gateway gateway;
  private static Signer engineer;

  @BeforeAll
  static void start() throws Exception {
    gateway = new Gateway("deploy");
    engineer = new Signer(gateway.site.root(), "engineer");
    engineer.trustIn(gateway.site.config());
    gateway.site.settings("deploy", "probation = 1s", "timeout = 8s");
    gateway.start().showMeter();
  }

  @AfterEach
  void thePanelsFollowValues() throws Exception {
    gateway.awaitHealth();
    gateway.showMeter().followsValues();
  }

  @AfterAll
  static void stop() throws Exception {
    if (gateway != null) {
      gateway.close();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mqtt", "deploy", "driver.ssd1322"})
  void aSignedBundleTakesOverWithoutAReset(String name) throws Exception {
    int resets = gateway.history("main").resets();
    int switchOffs = gateway.history("main").switchOffs();

    assertThat(deploy(rebuilt(name, LATER))).isEqualTo("ok");

    eventually(() -> assertThat(gateway.versionOf("pilotlight." + name)).isEqualTo(LATER));
    assertThat(gateway.history("main").resets()).isEqualTo(resets);
    assertThat(gateway.history("main").switchOffs()).isEqualTo(switchOffs);
  }

  @ParameterizedTest
  @ValueSource(strings = {"api", "transport.linux"})
  void theLowestBundlesCanBeDroppedInAndThePanelsRecover(String name) throws Exception {
    rebuilt(name, LATER).writeTo(gateway.site.state().resolve("deploy/" + name + ".jar"));
    eventually(() -> assertThat(gateway.versionOf("pilotlight." + name)).isEqualTo(LATER));
  }

  @Test
  void aLibraryThatRestartsEveryBundleStillGetsItsReply() throws Exception {
    assertThat(deploy(rebuilt("foundation", LATER))).isEqualTo("ok");
    eventually(() -> assertThat(gateway.versionOf("pilotlight.foundation")).isEqualTo(LATER));
  }

  @Test
  void aBundleThatDoesNotResolveIsRolledBack() throws Exception {
    assertThat(deploy(rebuilt("tags", LATER).header("Import-Package", "com.example.absent")))
        .contains("rolled back", "does not resolve", "com.example.absent");
  }

  @Test
  void aBundleWhoseComponentFailsIsRolledBackAndTheFailureIsLogged() throws Exception {
    assertThat(deploy(rebuilt("tags", LATER).without("pilotlight/tags/table/TagTable.class")))
        .contains("rolled back", "component", "TagTable");
    assertThat(gateway.product.log()).contains("NoClassDefFoundError");
  }

  @Test
  void aBundleThatStopsAPanelIsRolledBack() throws Exception {
    assertThat(deploy(Jar.bundle("pilotlight.driver.ssd1351", LATER)))
        .contains("rolled back", "display/color has stopped");
  }

  @Test
  void anMqttBundleThatNeverConnectsIsRolledBack() throws Exception {
    assertThat(deploy(Jar.bundle("pilotlight.mqtt", "100.0.0")))
        .contains("rolled back", "the broker was not regained");
  }

  @Test
  void aKillDuringProbationBringsThePreviousBundleBack() throws Exception {
    gateway.plant.send(
        "admin/deploy", engineer.sign(Jar.bundle("pilotlight.compositor", LATER)).bytes());
    eventually(() -> assertThat(gateway.versionOf("pilotlight.compositor")).isEqualTo(LATER));
    gateway.product.close();
    gateway.start();

    assertThat(gateway.plant.reply("admin/deploy").get("error")).asString().contains("restarted");
    assertThat(gateway.versionOf("pilotlight.compositor")).isEqualTo(VERSION);
  }

  @Test
  void settingsApplyAndThoseThatLoseTheBrokerRevertWithoutShowingASecret() throws Exception {
    assertThat(gateway.plant.ask("admin/config/pilotlight.compositor-wide", "{\"contrast\": 40}"))
        .isEqualTo("ok");
    assertThat(gateway.plant.json("state/wide").get("contrast")).hasToString("40");

    Path file = gateway.site.config().resolve("pilotlight.mqtt.cfg");
    String before = Files.readString(file);
    String change =
        "{\"url\": \"tcp://127.0.0.1:%d\", \"username\": \"gw\", \"password\": \"hunter2\"}"
            .formatted(Machine.freePort());
    assertThat(gateway.plant.ask("admin/config/pilotlight.mqtt", change))
        .contains("rolled back", "the broker was not regained");
    assertThat(file).hasContent(before);
    assertThat(gateway.product.log()).doesNotContain("hunter2");
  }

  @Test
  void aThirdPartysWidgetComesAliveOnAScreenThatWaitsForIt() throws Exception {
    Path example = Machine.checkout().resolve("examples/compass");
    assertThat(
            gateway.plant.ask(
                "set/screen/color", Files.readAllBytes(example.resolve("screen.yaml"))))
        .isEqualTo("ok");
    gateway.plant.publish("weather/wind/direction", "45".getBytes(UTF_8), true);
    eventually(
        () -> assertThat(gateway.plant.newest("state/color")).asString().contains("not installed"));
    assertThat(showsTheRedNeedle()).isFalse();

    assertThat(deploy(Jar.of(example.resolve("target/com.example.compass.jar")))).isEqualTo("ok");

    eventually(() -> assertThat(showsTheRedNeedle()).isTrue());
  }

  private static boolean showsTheRedNeedle() {
    return Arrays.stream(gateway.picture("color").pixels())
        .mapToObj(Color::new)
        .anyMatch(color -> color.getRed() > 240 && color.getGreen() < 80);
  }

  private static String deploy(Jar jar) throws Exception {
    return gateway.plant.ask("admin/deploy", engineer.sign(jar).bytes());
  }
}
