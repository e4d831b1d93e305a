package pilotlight.itests.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.itests.rig.Patience.eventually;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilotlight.api.graphics.ColorDepth;
import pilotlight.api.graphics.Point;
import pilotlight.itests.rig.Installation;
import pilotlight.itests.rig.Meter;
import pilotlight.itests.rig.Product;
import pilotlight.testkit.Machine;
import pilotlight.testkit.standin.Recording;
import pilotlight.testkit.standin.WireEvent;

/** {@code bin/pilotlight run} from its start to its stop, with no system fonts. */
class RunIT {
  private static final int HORN = 16;
  private static final String SOUNDING_HORN =
      """
      tags: {horn: {gpio: horn, write: true}}
      outputs: [{tag: horn, when: {tag: alarms.active, equals: 0}}]
      pages: [{id: main, widgets: [{type: lamp, tag: horn}]}]
      """;

  private static Gateway gateway;
  private static List<String> installed;

  @BeforeAll
  static void prepare() throws Exception {
    gateway = new Gateway("run");
    installed = filesOf(Installation.HOME);
    Path noFonts = Files.writeString(gateway.site.root().resolve("fonts.conf"), "<fontconfig/>");
    gateway.product.environment.put("FONTCONFIG_FILE", noFonts.toString());
  }

  /** Each test finds the node running, on its first settings, whichever ran before. */
  @BeforeEach
  void run() throws Exception {
    for (String panel : Gateway.PANELS) {
      gateway.site.settings("compositor-" + panel, Gateway.STEADY);
    }
    if (!gateway.product.isRunning()) {
      gateway.start();
    }
  }

  @AfterAll
  static void stop() throws Exception {
    if (gateway != null) {
      gateway.close();
    }
  }

  @Test
  void aMissingDeviceIsNamedOnceAndRetried() throws Exception {
    gateway.product.stop();
    gateway.plant.forget();
    gateway.standIn.remove("/dev/spidev1.0");
    gateway.product.start();
    eventually(() -> assertThat(Meter.isLit(gateway.picture("main").pixels())).isTrue());
    Product.Outcome status =
        gateway.awaitStatus(
            text -> assertThat(text).containsPattern("display/color +FAULT.*/dev/spidev1.0"));
    assertThat(status.exit()).isEqualTo(1);

    gateway.standIn.add("/dev/spidev1.0");
    gateway.awaitHealth();
    assertThat(gateway.isLit("color")).isTrue();
    assertThat(gateway.status().exit()).isZero();
    assertThat(gateway.product.log()).containsOnlyOnce("ENOENT");
  }

  @ParameterizedTest
  @CsvSource({"main, 128, 64, GREY_16", "wide, 256, 64, GREY_16", "color, 128, 96, RGB_65K"})
  void aPngComesOutOfTheSpiBytesPixelForPixel(String panel, int width, int height, ColorDepth depth)
      throws Exception {
    int[] pixels = new Random(width).ints(width * height).map(depth::quantize).toArray();
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, width, height, pixels, 0, width);
    Path png = gateway.site.root().resolve(panel + ".png");
    ImageIO.write(image, "png", png.toFile());
    // The panel shifts, as it does by default.
    Files.delete(gateway.site.config().resolve("pilotlight.compositor-" + panel + ".cfg"));
    gateway.awaitStatus(text -> assertThat(text).doesNotContain("compositor-" + panel));

    String topic = "pilotlight/gw/cmd/frame/" + panel;
    int port = gateway.broker.port();
    Machine.run(
        List.of(
            Machine.tool("mosquitto_pub"), "-h", "127.0.0.1", "-p", port, "-t", topic, "-f", png));

    assertThat(gateway.plant.reply("cmd/frame/" + panel)).containsEntry("ok", true);
    assertThat(Arrays.mismatch(gateway.picture(panel).pixels(), pixels)).isEqualTo(-1);
    assertThat(gateway.history(panel).protocolErrors()).isEmpty();
  }

  @Test
  void aValueAppearsAndAPressIsPublished() throws Exception {
    gateway.showMeter().followsValues();
    gateway.pressGo();
    eventually(() -> assertThat(gateway.plant.texts("plant/command")).containsExactly("go"));
    eventually(
        () ->
            assertThat(gateway.plant.texts("pilotlight/gw/event/main"))
                .anyMatch(e -> e.contains("\"tap\"")));

    byte[] png = gateway.plant.screenshot("color");
    int[] shot = ImageIO.read(new ByteArrayInputStream(png)).getRGB(0, 0, 128, 96, null, 0, 128);
    assertThat(Meter.count(shot, 128)).isEqualTo(gateway.newestValue());
  }

  @Test
  void badInputIsPlacedAndThePanelKeepsWhatItHad() throws Exception {
    gateway.showMeter();
    String broken = "version: 1\npages:\n  - id: a\n    widgets: [{type: valeu}]\n";
    gateway.plant.send("set/screen/main", broken.getBytes(UTF_8));
    Map<String, Object> reply = gateway.plant.reply("set/screen/main");
    assertThat(reply).containsEntry("ok", false).containsEntry("line", new BigDecimal(4));
    assertThat(reply.get("error")).asString().contains("Did you mean \"value\"?");
    assertThat(gateway.plant.ask("cmd/frame/main", "no image")).contains("PNG");
    gateway.site.settings("compositor-main", "contrast = 140");

    eventually(
        () ->
            assertThat(gateway.product.log())
                .contains("valeu", "pilotlight.compositor-main.cfg: contrast: expected"));
    gateway.followsValues();
  }

  @Test
  void aSecondNodeOnTheSameStateFolderIsRefused() throws Exception {
    gateway.showMeter();
    Product.Outcome second =
        Product.command("run", "--config", gateway.site.config(), "--state", gateway.site.state());
    assertThat(second.output()).contains("another Pilotlight uses the state folder");
    assertThat(second.exit()).isEqualTo(1);
    gateway.followsValues();
  }

  @Test
  void aCalibrationGoesIntoTheSettingsFileAndPressesNothing() throws Exception {
    gateway.showMeter();
    int presses = gateway.plant.texts("plant/command").size();

    assertThat(gateway.plant.ask("cmd/calibrate/main", "")).isEqualTo("ok");
    for (Point cross :
        List.of(new Point(7, 7), new Point(120, 7), new Point(120, 56), new Point(7, 56))) {
      Thread.sleep(400); // A sooner press counts as a bounce of the last.
      gateway.fingers.tap(cross);
    }

    eventually(
        () ->
            assertThat(gateway.site.config().resolve("pilotlight.ft5426-main.cfg"))
                .content()
                .contains(
                    "gpio.int = GPIO17", "range.x = 0-127", "range.y = 0-63", "swap.xy = false"));
    assertThat(gateway.plant.ask("cmd/calibrate/main", "off")).isEqualTo("ok");
    assertThat(gateway.plant.texts("plant/command")).hasSize(presses);
  }

  @Test
  void aStopTurnsPanelsAndOutputsOffAndLeavesTheInstallationUntouched() throws Exception {
    Recording record = gateway.standIn.recordFromNow();
    List<Boolean> horn = new ArrayList<>();
    gateway.site.settings("gpio-wide", "output.horn = GPIO" + HORN);
    assertThat(gateway.plant.ask("set/screen/wide", SOUNDING_HORN)).isEqualTo("ok");
    eventually(() -> assertThat(addLevels(record, horn)).endsWith(true));

    gateway.product.stop();
    Files.delete(gateway.site.config().resolve("pilotlight.gpio-wide.cfg"));

    assertThat(addLevels(record, horn)).endsWith(false);
    assertThat(Gateway.PANELS).noneMatch(gateway::isLit);
    eventually(() -> assertThat(gateway.plant.newest("status")).asString().isEqualTo("offline"));
    assertThat(gateway.product.log()).endsWith("Stopped.\n").doesNotContain("Exception");
    assertThat(gateway.status().exit()).isEqualTo(3);
    assertThat(filesOf(Installation.HOME)).isEqualTo(installed);
    assertThat(gateway.site.state().resolve("tmp"))
        .as("the room that a start on a full disk needs")
        .isDirectoryContaining("glob:**/jna*.tmp");
  }

  @Test
  void aStopDuringTheStartIsClean() throws Exception {
    gateway.product.stop();
    int earlier = gateway.product.log().length();
    gateway.product.start();
    eventually(() -> assertThat(gateway.product.log().substring(earlier)).contains("Starting"));
    gateway.product.stop();
    assertThat(gateway.product.log().substring(earlier)).contains("Stopped.");
    assertThat(Gateway.PANELS).noneMatch(gateway::isLit);
  }

  /** Adds the levels that the horn's line was driven to. */
  private static List<Boolean> addLevels(Recording record, List<Boolean> horn) throws IOException {
    for (WireEvent event : record.next()) {
      if (event instanceof WireEvent.Levels lines && lines.levels().containsKey(HORN)) {
        horn.add(lines.levels().get(HORN));
      }
    }
    return horn;
  }

  private static List<String> filesOf(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.map(file -> file + " " + file.toFile().lastModified()).sorted().toList();
    }
  }
}
