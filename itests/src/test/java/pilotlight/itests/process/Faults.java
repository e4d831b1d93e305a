package pilotlight.itests.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.itests.rig.Patience.eventually;

import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import pilotlight.itests.rig.Installation;
import pilotlight.itests.rig.Meter;
import pilotlight.testkit.standin.StandIn;

/** What a plant does to a gateway. Each fault is over, and a new value sent, when it returns. */
final class Faults {
  enum Kind {
    BROKER_KILL,
    SPI_ERRORS,
    GPIO_ERRORS,
    I2C_ERRORS,
    BAD_PAYLOADS,
    SETTINGS_EDIT,
    SWAP,
    HANGING_PROBE,
    KILL,
    HANGING_START,
    HANGING_STOP,
    HANGING_COMPONENT,
    EXIT,
    CRASH_LOOP,
    MISTYPED_SETTINGS,
    READ_ONLY_FLASH;

    /** Tells whether the process starts anew, which would hide a leak. */
    boolean restarts() {
      return compareTo(KILL) >= 0;
    }

    /** Tells whether short runs leave it to the launcher's own tests, for the time it takes. */
    boolean isSlow() {
      return this == HANGING_STOP || this == HANGING_COMPONENT;
    }
  }

  private static final List<String> BUNDLES =
      List.of(
          "driver.ssd1322",
          "driver.ssd1351",
          "touch.ft5426",
          "compositor",
          "screen",
          "tags",
          "mqtt");

  private final Gateway gateway;
  private final Random random;
  private final StrandingFaults stranding;
  private int edits;

  /** Prepares a gateway that has yet to start. */
  Faults(Gateway gateway, Random random) throws Exception {
    this.stranding = new StrandingFaults(gateway);
    this.gateway = gateway;
    this.random = random;
  }

  void inflict(Kind kind) throws Exception {
    switch (kind) {
      case BROKER_KILL -> killTheBroker();
      case SPI_ERRORS -> gateway.standIn.failSpi(1 + random.nextInt(4), StandIn.EIO);
      case GPIO_ERRORS -> gateway.standIn.failGpio(1 + random.nextInt(2), StandIn.EIO);
      case I2C_ERRORS -> failTheTouchBus();
      case BAD_PAYLOADS -> sendBadPayloads();
      case SETTINGS_EDIT -> editSettings();
      case SWAP -> swap(pick(BUNDLES));
      case KILL -> killWhileStoring();
      case HANGING_PROBE -> stranding.dropAProbeThatHangs();
      case HANGING_START -> stranding.replaceTheLinkByOneThatHangsInStart();
      case HANGING_STOP -> stranding.deployABundleThatHangsInStop();
      case HANGING_COMPONENT -> stranding.dropAComponentThatHangsOnNewSettings();
      case EXIT -> stranding.replaceABundleByOneThatExits();
      case CRASH_LOOP -> stranding.crashIntoSafeModeAndMend();
      case MISTYPED_SETTINGS -> stranding.loseThePowerWithMistypedFiles();
      case READ_ONLY_FLASH -> stranding.startOnReadOnlyFlash();
    }
    gateway.publishNewValue();
    eventually(() -> assertThat(gateway.standIn.hasFaultsLeft()).isFalse());
  }

  private void killTheBroker() throws Exception {
    gateway.broker.kill();
    gateway.awaitStatus(text -> assertThat(text).contains("connection refused"));
    gateway.broker.start();
    gateway.plant.reconnect();
  }

  private void failTheTouchBus() {
    gateway.standIn.failI2c(1 + random.nextInt(5), StandIn.EREMOTEIO);
    eventually(
        () -> {
          gateway.standIn.chips().fall("GPIO17");
          assertThat(gateway.standIn.hasFaultsLeft()).isFalse();
        });
  }

  private void sendBadPayloads() throws Exception {
    String panel = pick(Gateway.PANELS);
    byte[] noise = new byte[1 + random.nextInt(5000)];
    random.nextBytes(noise);
    gateway.plant.publish("plant/count", noise, false);
    gateway.plant.publish("plant/count", new byte[5 << 20], false);
    for (String topic : List.of("set/screen/" + panel, "cmd/frame/" + panel, "admin/deploy")) {
      assertThat(gateway.plant.ask(topic, noise)).as(topic).isNotEqualTo("ok");
    }
  }

  /** First a wrong value, then a good one that differs from the last. */
  private void editSettings() throws Exception {
    String panel = pick(Gateway.PANELS);
    int contrast = 30 + ++edits % 60;
    gateway.site.settings("compositor-" + panel, "contrast = x" + edits);
    eventually(() -> assertThat(gateway.product.log()).contains("\"x" + edits + "\""));
    gateway.site.settings("compositor-" + panel, Gateway.STEADY, "contrast = " + contrast);
    eventually(
        () ->
            assertThat(gateway.plant.json("state/" + panel).get("contrast"))
                .hasToString("" + contrast));
  }

  private void swap(String bundle) throws Exception {
    String version = "99.0." + ++edits;
    Installation.rebuilt(bundle, version)
        .writeTo(gateway.site.state().resolve("deploy/" + bundle + ".jar"));
    eventually(() -> assertThat(gateway.versionOf("pilotlight." + bundle)).isEqualTo(version));
  }

  private void killWhileStoring() throws Exception {
    String screen = Meter.screen() + "# revision " + ++edits + "\n";
    gateway.plant.send("set/screen/" + pick(Gateway.PANELS), screen.getBytes(UTF_8));
    // Not a wait: it places the kill before, in or after the write.
    LockSupport.parkNanos(random.nextInt(60_000_000));
    gateway.product.close();
    gateway.start().turnToMeter();
  }

  private String pick(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }
}
