package pilotlight.itests.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.itests.rig.Patience.eventually;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.opentest4j.TestAbortedException;
import pilotlight.itests.rig.Meter;
import pilotlight.itests.rig.Product;
import pilotlight.launcher.files.FileTrees;
import pilotlight.testkit.Jar;
import pilotlight.testkit.Machine;
import pilotlight.testkit.Signer;
import pilotlight.testkit.rogue.Rogue;

/**
 * Faults that would leave a gateway offline, dark or in a crash loop. No supervisor runs here, so
 * the node must restart by itself wherever this class does not start it.
 */
final class StrandingFaults {
  private static final String ROGUE = "com.example.rogue";
  private static final String MOUNT_READ_ONLY =
      "mount --bind \"$0\" \"$0\" && mount -o remount,bind,ro \"$0\" && exec \"$@\"";

  private final Gateway gateway;
  private final Signer engineer;
  private final Path dropped;
  private int edits;

  /** Prepares a gateway that has yet to start. */
  StrandingFaults(Gateway gateway) throws Exception {
    this.gateway = gateway;
    engineer = new Signer(gateway.site.root(), "engineer");
    engineer.trustIn(gateway.site.config());
    dropped = gateway.site.state().resolve("deploy/rogue.jar");
    gateway.product.environment.put("PILOTLIGHT_JAVA_OPTS", "-Dpilotlight.deadline=2s");
    editDeploySettings();
  }

  void replaceTheLinkByOneThatHangsInStart() throws Exception {
    Object before = gateway.versionOf("pilotlight.mqtt");
    deployInVain(Rogue.HANGS_IN_START.bundle("pilotlight.mqtt", "100"), "does not start in time");
    eventually(() -> assertThat(gateway.versionOf("pilotlight.mqtt")).isEqualTo(before));
  }

  void deployABundleThatHangsInStop() throws Exception {
    deployInVain(Rogue.HANGS_IN_STOP.bundle(ROGUE, "1"), "does not stop in time");
  }

  void replaceABundleByOneThatExits() throws Exception {
    Object before = gateway.versionOf("pilotlight.web");
    deployInVain(Rogue.EXITS_IN_START.bundle("pilotlight.web", "100"), "called System.exit");
    eventually(() -> assertThat(gateway.versionOf("pilotlight.web")).isEqualTo(before));
  }

  void dropAProbeThatHangs() throws Exception {
    Rogue.HANGS_IN_PROBE_UNTIL_INTERRUPTED.bundle(ROGUE, "1").writeTo(dropped);
    awaitStatus("bundle/" + ROGUE + " +FAULT +hangs: the probe \\S+RogueProbe does not return");
    gateway.followsValues();
    Files.delete(dropped);
    assertThat(gateway.awaitStatus(text -> assertThat(text).doesNotContain("FAULT")).exit())
        .isZero();
  }

  void dropAComponentThatHangsOnNewSettings() throws Exception {
    Rogue.HANGS_IN_COMPONENT.bundle(ROGUE, "1").writeTo(dropped);
    eventually(
        () ->
            assertThat(
                    Product.command("status", "--json", "--state", gateway.site.state()).output())
                .contains(ROGUE));
    int earlier = gateway.product.log().length();
    editDeploySettings();
    awaitRestartAfter(earlier);
    awaitStatus("deploy/rogue.jar +FAULT.*RogueActivator.modified does not return");
    Files.delete(dropped);
    gateway.awaitHealth();
    gateway.turnToMeter();
  }

  /** A deployed bundle uses up the heap at each start, as a fault that nobody foresaw might. */
  void crashIntoSafeModeAndMend() throws Exception {
    gateway.product.stop();
    Rogue.USES_UP_THE_HEAP.bundle(ROGUE, "1").writeTo(dropped);
    Path trigger = Files.createFile(gateway.site.state().resolve(Rogue.TRIGGER));
    for (int crash = 0; crash < 3; crash++) {
      assertThat(gateway.product.start().awaitEnd())
          .as("the JVM's code for no memory")
          .isEqualTo(3);
    }
    String topic = "pilotlight/gw/set/screen/main";
    gateway.plant.publish(topic, (Meter.screen() + "# suspect\n").getBytes(UTF_8), true);
    gateway.plant.forget();
    gateway.product.start();
    awaitStatus("safe-mode +FAULT.*it ran out of memory");
    gateway.plant.awaitOnline("main", "wide", "color");
    assertThat(gateway.plant.json("state/main"))
        .containsEntry("safe", true)
        .containsEntry("screen", "default");
    assertThat(dropped).as("nothing is deleted").exists();
    assertThat(gateway.plant.ask("set/screen/main", "not a screen")).isNotEqualTo("ok");
    assertThat(gateway.site.state().resolve("panels/main/screen-node"))
        .as("the retained screen, which came before that one, is held back")
        .content()
        .doesNotContain("suspect");

    int earlier = gateway.product.log().length();
    Files.delete(trigger);
    gateway.plant.publish(topic, Meter.screen().getBytes(UTF_8), true);
    awaitRestartAfter(earlier);
    gateway.awaitHealth();
    assertThat(gateway.plant.json("state/main")).containsEntry("screen", "node");
    Files.delete(dropped);
    gateway.plant.publish(topic, new byte[0], true);
    gateway.showMeter();
  }

  /** The second cut comes while a remote change that mends the file but loses the link is tried. */
  void loseThePowerWithMistypedFiles() throws Exception {
    Path display = gateway.site.config().resolve("pilotlight.ssd1322-wide.cfg");
    Path lastGood = gateway.site.state().resolve("settings/pilotlight.mqtt.cfg");
    String wiring = Files.readString(display);
    String url = gateway.broker.url();
    gateway.site.settings("ssd1322-wide", wiring, "rotaton = 180");
    gateway.site.broker(url, "admin = true", "kepalive = 5s");
    gateway.product.close();
    gateway.plant.forget();
    gateway.product.start();
    gateway.plant.awaitOnline("main", "wide", "color");
    awaitStatus("(?s)kepalive: unknown key.*rotaton: unknown key");
    gateway.turnToMeter();
    gateway.followsValues();

    String topic = "admin/config/pilotlight.mqtt";
    // This broker speaks no TLS.
    String change = "{\"kepalive\": null, \"url\": \"" + url.replace("tcp:", "ssl:") + "\"}";
    gateway.plant.send(topic, change.getBytes(UTF_8));
    eventually(() -> assertThat(lastGood).content().contains("ssl:"));
    gateway.product.close();
    Files.writeString(display, wiring);
    gateway.start();
    assertThat(gateway.plant.reply(topic).get("error")).asString().startsWith("rolled back");
    gateway.turnToMeter();
  }

  void startOnReadOnlyFlash() throws Exception {
    if (!canMount()) {
      // Under CI=true this is a failure. Elsewhere the other faults go on.
      RuntimeException lack = Machine.lacks("a mount namespace");
      if (lack instanceof TestAbortedException) {
        return;
      }
      throw lack;
    }
    gateway.product.close();
    gateway.plant.forget();
    int earlier = gateway.product.log().length();
    gateway.product.startThrough(
        Machine.tool("unshare"), "-rm", "sh", "-c", MOUNT_READ_ONLY, gateway.site.state());
    gateway.plant.awaitOnline("main", "wide", "color");
    // Only the command itself finds a node that runs from a spare folder.
    eventually(
        () -> assertThat(gateway.status().output()).containsPattern("state +FAULT.* is read-only"));
    gateway.turnToMeter();
    gateway.followsValues();

    String other = Meter.screen() + "# on read-only flash\n";
    assertThat(gateway.plant.ask("set/screen/main", other)).contains("Read-only file system");
    assertThat(gateway.plant.ask("admin/config/pilotlight.compositor-main", "{}"))
        .contains("Read-only file system");
    Product.Outcome second =
        Product.command("run", "--config", gateway.site.config(), "--state", gateway.site.state());
    assertThat(second.output()).contains("another Pilotlight uses the state folder");

    gateway.product.stop();
    Matcher spare = Pattern.compile("Running from (.*)").matcher(gateway.product.log());
    assertThat(spare.find(earlier)).isTrue();
    FileTrees.delete(Path.of(spare.group(1)));
    gateway.start().turnToMeter();
  }

  /** Tells whether this user may mount in a namespace of their own. */
  private static boolean canMount() throws Exception {
    return new ProcessBuilder("sh", "-c", "unshare -rm true").start().waitFor() == 0;
  }

  private void deployInVain(Jar jar, String reason) throws Exception {
    byte[] signed = engineer.sign(jar).bytes();
    gateway.plant.forget();
    assertThat(gateway.plant.ask("admin/deploy", signed))
        .startsWith("rolled back")
        .contains(reason);
    gateway.awaitHealth();
    gateway.turnToMeter();
  }

  private void awaitRestartAfter(int logged) {
    eventually(() -> assertThat(gateway.product.log().substring(logged)).contains("Starting with"));
    gateway.plant.forget();
  }

  private void awaitStatus(String pattern) {
    gateway.awaitStatus(text -> assertThat(text).containsPattern(pattern));
  }

  private void editDeploySettings() throws Exception {
    gateway.site.settings("deploy", "timeout = " + (60 + ++edits % 60) + "s");
  }
}
