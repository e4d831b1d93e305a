package pilotlight.driver.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.api.driver.DisplayDriver;
import pilotlight.api.driver.DisplaySetup;
import pilotlight.api.graphics.Frame;
import pilotlight.api.settings.SettingsType;
import pilotlight.api.transport.DisplayPort;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.api.transport.GpioPort;
import pilotlight.api.transport.GpioWiring;
import pilotlight.api.transport.GpioWiring.Pin;
import pilotlight.api.transport.TouchPort;
import pilotlight.api.transport.TouchWiring;
import pilotlight.api.transport.Transport;
import pilotlight.driver.core.command.BlankCommand;
import pilotlight.driver.core.command.BlankPlanner;
import pilotlight.driver.core.link.ControllerLink;
import pilotlight.driver.core.link.Painter;
import pilotlight.driver.core.link.Program;
import pilotlight.driver.core.settings.DisplaySettings;
import pilotlight.driver.ssd1322.Ssd1322Driver;
import pilotlight.driver.ssd1322.Ssd1322Settings;
import pilotlight.foundation.blank.BlankPlan;
import pilotlight.foundation.blank.PanelOutputs;
import pilotlight.foundation.device.DeviceFile;
import pilotlight.foundation.node.RuntimeFolder;
import pilotlight.foundation.settings.SettingsName;
import pilotlight.gpio.settings.GpioSchema;
import pilotlight.simulator.Simulator;
import pilotlight.testkit.FakeInvocation;

class BlankCommandTest {
  private static final Ssd1322Settings SCHEMA = new Ssd1322Settings();

  private static final SettingsName GPIO = new SettingsName("pilotlight.gpio", "main");
  private static final Pin HORN = new Pin("output.horn", "GPIO16", false);
  private static final Pin LAMP = new Pin("output.lamp", "GPIO20", true);

  @TempDir Path config;
  @TempDir Path state;

  private final Simulator wires = new Simulator();
  private final StringWriter said = new StringWriter();

  @AfterEach
  void stop() {
    wires.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gpio.reset = RES", "lock = true", "bus = spi-3wire"})
  void aFrozenPanelGoesDarkEvenIfAnotherFails(String setting) throws Exception {
    writePanel("broken", "");
    writePanel("main", setting);
    wires.faults("broken").setMissing(true);
    freeze(SCHEMA.read(DeviceFile.allIn(config).get(1).read(SCHEMA)));

    assertThat(blank(config)).isOne();

    assertThat(wires.panel("main").isLit()).isFalse();
    assertThat(wires.panel("main").history().protocolErrors()).isEmpty();
    assertThat(said.toString()).contains("main: off", "pilotlight.ssd1322-broken.cfg: ");
  }

  @Test
  void aFrozenPanelGoesDarkBesideADriverThatThrowsAnError() throws Exception {
    writePanel("main", "");
    freeze(SCHEMA.read(DeviceFile.allIn(config).get(0).read(SCHEMA)));
    DisplayDriver failing =
        new DisplayDriver() {
          @Override
          public SettingsType settingsType() {
            throw new StackOverflowError();
          }

          @Override
          public DisplaySetup setup(Map<String, ?> settings) {
            throw new StackOverflowError();
          }
        };

    new FakeInvocation(said, failing, new Ssd1322Driver(), wires)
        .run(new BlankCommand(), "--config", config, "--state", state);

    assertThat(wires.panel("main").isLit()).isFalse();
  }

  @Test
  void aSimulatedPanelsWiresAreLeftAlone() throws IOException {
    writePanel("main", "transport = sim");
    assertThat(blank(config)).isZero();
    assertThat(wires.hasPanel("main")).isFalse();
  }

  @Test
  void aBadFileOrFolderIsNamed() throws IOException {
    writePanel("main", "rotation = 45");
    assertThat(blank(config)).isOne();
    assertThat(blank(config.resolve("absent"))).isOne();
    assertThat(said.toString())
        .contains("pilotlight.ssd1322-main.cfg: rotation: expected", "absent: no such file");
  }

  @Test
  void aDisplayThatNoDriverKnowsStaysOnAndIsAFault() throws IOException {
    Files.writeString(config.resolve("com.example.lcd-side.cfg"), "model = X");
    Files.writeString(config.resolve("pilotlight.compositor-side.cfg"), "contrast = 1");
    assertThat(blank(config)).isOne();
    assertThat(said.toString()).hasLineCount(1).startsWith("com.example.lcd-side.cfg: no bundle");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gpio.reset = RES", "lock = true", "bus = spi-3wire"})
  void aStoredPlanDoesAndSaysWhatTheCommandDoes(String setting) throws Exception {
    writePanel("broken", "");
    writePanel("main", setting);
    writePanel("virtual", "transport = sim");
    writeOutputs("output.horn = GPIO16");
    wires.faults("broken").setMissing(true);
    assertThat(blank(config)).isOne();
    freeze(SCHEMA.read(DeviceFile.allIn(config).get(2).read(SCHEMA)));
    plan().orElseThrow().store(runtime());

    StringWriter replayed = new StringWriter();
    PrintWriter both = new PrintWriter(replayed, true);
    assertThat(BlankPlan.load(config, runtime()).orElseThrow().carryOut(wires, both, both)).isOne();

    assertThat(wires.panel("main").isLit()).isFalse();
    assertThat(wires.panel("main").history().protocolErrors()).isEmpty();
    assertThat(replayed.toString()).isEqualTo(said.toString()).startsWith("main: output.horn off");
  }

  @Test
  void aPlanIsOfNoUseOnceAFileWasEditedAddedOrRenamed() throws IOException {
    writePanel("main", "");
    writeOutputs("output.horn = GPIO16");
    plan().orElseThrow().store(runtime());

    writeOutputs("output.horn = GPIO17");
    assertThat(BlankPlan.load(config, runtime())).isEmpty();
    writeOutputs("output.horn = GPIO16");
    assertThat(BlankPlan.load(config, runtime())).isPresent();
    Path added = Files.createFile(config.resolve("pilotlight.gpio-more.cfg"));
    assertThat(BlankPlan.load(config, runtime())).isEmpty();
    Files.move(config.resolve(GPIO.fileName()), added, StandardCopyOption.REPLACE_EXISTING);
    assertThat(BlankPlan.load(config, runtime())).isEmpty();
  }

  @Test
  void aPlanWithAnyByteChangedOrCutOffIsOfNoUse() throws IOException {
    writePanel("main", "");
    plan().orElseThrow().store(runtime());
    Path file = runtime().blank().resolve("plan");
    byte[] whole = Files.readAllBytes(file);

    for (int at = 0; at < whole.length; at++) {
      byte[] damaged = whole.clone();
      damaged[at] ^= 0x10;
      Files.write(file, damaged);
      assertThat(BlankPlan.load(config, runtime())).isEmpty();
      Files.write(file, Arrays.copyOf(whole, at));
      assertThat(BlankPlan.load(config, runtime())).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "pilotlight.gpio-main.cfg, outptu.horn = GPIO16",
    "pilotlight.gpio-main.cfg, transport = usb|output.horn = GPIO16",
    "pilotlight.ssd1322-side.cfg, model = unknown",
    "com.example.lcd-side.cfg, model = X"
  })
  void noPlanIsMadeThatWouldLeaveSomethingOut(String file, String lines) throws IOException {
    writePanel("main", "");
    Files.writeString(config.resolve(file), lines.replace('|', '\n'));

    assertThat(plan()).isEmpty();
  }

  @Test
  void theOutputsInForceStandInForAFileWithAnError() throws IOException {
    writePanel("main", "");
    new PanelOutputs(GPIO, "linux", List.of(HORN)).store(config, runtime());
    writeOutputs("outptu.horn = GPIO16");

    assertThat(blank(config)).isOne();

    assertThat(said.toString())
        .startsWith("main: output.horn off\nmain: off\npilotlight.gpio-main.cfg: outptu.horn");
  }

  @Test
  void afterACleanStopStoredOutputsCountNeitherBesideAGoodFileNorForAnotherFolder(
      @TempDir Path other) throws IOException {
    new PanelOutputs(GPIO, "linux", List.of(HORN)).store(config, runtime());
    writeOutputs("output.lamp = GPIO20");
    Files.writeString(other.resolve(GPIO.fileName()), "an error");

    blank(config);
    blank(other);

    assertThat(said.toString()).contains("output.lamp off").doesNotContain("output.horn");
  }

  @Test
  void afterAKillTheLinesOfAChangedOrRemovedFileGoOffTooAndEachOnce() throws IOException {
    new PanelOutputs(GPIO, "linux", List.of(HORN, LAMP)).store(config, runtime());
    Files.createFile(runtime().runRecord());

    writeOutputs("output.siren = GPIO17\noutput.lamp = GPIO20 inverted");
    assertThat(blank(config)).isZero();
    assertThat(said.toString())
        .contains("output.siren off", "output.horn off")
        .containsOnlyOnce("output.lamp off");

    said.getBuffer().setLength(0);
    Files.delete(config.resolve(GPIO.fileName()));
    assertThat(blank(config)).isZero();
    assertThat(said.toString()).contains("output.horn off", "output.lamp off");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "tmp", "tmp/blank", "tmp/blank/plan"})
  void rootFollowsNoPlanThatAnotherUserCouldHavePutThere(String path) throws IOException {
    writePanel("main", "");
    plan().orElseThrow().store(runtime());
    giveAway(state.resolve(path));

    assertThat(BlankPlan.load(config, runtime())).isEmpty();
  }

  @Test
  void rootDrivesNoLineThatAnotherUserHasStoredAndSaysSo() throws IOException {
    new PanelOutputs(GPIO, "linux", List.of(HORN)).store(config, runtime());
    writeOutputs("outptu.horn = GPIO16");
    giveAway(runtime().blank().resolve(GPIO.fileName()));

    assertThat(blank(config)).isOne();

    assertThat(said.toString()).contains("as the node's user").doesNotContain("output.horn off");
  }

  @Test
  void anErrorInOneOutputSkipsNoOtherDevice() throws IOException {
    writePanel("main", "");
    writeOutputs("output.horn = GPIO16\noutput.lamp = GPIO20 inverted");
    Transport failing =
        new Transport() {
          @Override
          public GpioPort openGpio(GpioWiring wiring) throws IOException {
            if (!wiring.outputs().equals(List.of(LAMP))) {
              throw new UnsatisfiedLinkError("no such call");
            }
            return wires.openGpio(wiring);
          }

          @Override
          public DisplayPort openDisplay(DisplayWiring wiring) throws IOException {
            return wires.openDisplay(wiring);
          }

          @Override
          public TouchPort openTouch(TouchWiring wiring) throws IOException {
            return wires.openTouch(wiring);
          }
        };

    assertThat(blank(config, failing)).isOne();

    assertThat(said.toString()).contains("main: output.lamp off", "main: off", "no such call");
  }

  private Optional<BlankPlan> plan() throws IOException {
    return BlankPlanner.plan(config, List.of(new Ssd1322Driver()), List.of(new GpioSchema()));
  }

  private static void giveAway(Path path) throws IOException {
    assumeTrue(System.getProperty("user.name").equals("root"), "only root gives a file away");
    Files.setAttribute(path, "unix:uid", 65_534);
  }

  private RuntimeFolder runtime() {
    return new RuntimeFolder(state);
  }

  private void writeOutputs(String lines) throws IOException {
    Files.writeString(config.resolve(GPIO.fileName()), lines);
  }

  /** Lights a panel, and lets go of its wires as a killed process does. */
  private void freeze(DisplaySettings settings) throws IOException {
    Painter painter = new Painter(settings, settings.model().format());
    painter.image().put(new Frame(settings.model().glass().size()));
    try (DisplayPort port = wires.openDisplay(settings.wiring())) {
      ControllerLink link = new ControllerLink(port, settings, duration -> {});
      link.start(Duration.ZERO);
      link.update(Program.of(settings, settings.tuning()), painter, true);
    }
    assertThat(wires.panel(settings.panel()).isLit()).isTrue();
  }

  private int blank(Path folder) {
    return blank(folder, wires);
  }

  private int blank(Path folder, Transport transport) {
    return new FakeInvocation(said, new Ssd1322Driver(), new GpioSchema(), transport)
        .run(new BlankCommand(), "--config", folder, "--state", state);
  }

  private void writePanel(String name, String more) throws IOException {
    Files.writeString(
        config.resolve("pilotlight.ssd1322-" + name + ".cfg"),
        "model = NHD-2.7-12864WDY3\nspi.device = /dev/spidev0.0\ngpio.dc = DC\n" + more);
  }
}
