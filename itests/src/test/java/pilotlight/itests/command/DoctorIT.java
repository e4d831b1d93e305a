package pilotlight.itests.command;

import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.itests.rig.Patience.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pilotlight.itests.rig.Product;
import pilotlight.testkit.Machine;
import pilotlight.testkit.standin.Recording;
import pilotlight.testkit.standin.StandIn;

/** The packaged doctor, on the stand-in. */
class DoctorIT {
  private static final String MODEL = "model = NHD-2.7-12864WDY3\n";

  private static StandIn board;

  @TempDir Path config;
  @TempDir Path state;
  private final List<String> options = new ArrayList<>();
  private int exit;

  @BeforeAll
  static void buildBoard(@TempDir Path folder) throws Exception {
    board = StandIn.create(folder);
  }

  @BeforeEach
  void restoreBoard() throws IOException {
    board.restore();
  }

  @Test
  void aShippedBoardIsSoundAndNoWireIsTouched() throws Exception {
    board.chips().hold("GPIO8", "spi0 CS0");
    board.chips().link(4, 0);
    Recording record = board.recordFromNow();

    String report = doctor(Machine.checkout().resolve("config/boards/pi-2.7-touch"));

    assertThat(report)
        .contains(
            "SPI      /dev/spidev0.0, /dev/spidev0.1,",
            "I2C      /dev/i2c-1",
            "gpiochip0: label pinctrl-bcm2711, 58 lines, ABI v2",
            "7 GPIO7, 9 GPIO9",
            "held     8 GPIO8 by \"spi0 CS0\"",
            "/dev/gpiochip4 is another name for gpiochip0",
            "ok       i2c.device: 0x38 on /dev/i2c-1 answers")
        .endsWith("0 faults, 0 warnings.\n");
    assertThat(exit).isZero();
    assertThat(record.next()).isEmpty();
  }

  @Test
  void allFaultsOfTheMachineAreFoundInOneRun() throws Exception {
    display("a", "spi.device = /dev/spidev5.0", "gpio.dc = GPIO24", "gpio.reset = GPOI25");
    display("b", "spi.device = /dev/spidev0.1", "gpio.dc = GPIO5", "spi.hz = 20000000");
    write("pilotlight.ft5426-a.cfg", "i2c.device = /dev/i2c-1");
    board.setForbidden("/dev/spidev0.1", true);
    board.chips().hold("GPIO24", "led0");
    board.setOwnedAddress(0x38);

    assertThat(doctor(config))
        .contains(
            "FAULT    spi.device: cannot open /dev/spidev5.0: no such file (ENOENT).",
            "FAULT    gpio.dc: gpiochip0:24 (GPIO24) is busy. It is held by \"led0\".",
            "FAULT    gpio.reset: no GPIO line is named \"GPOI25\". Did you mean \"GPIO25\"?",
            "FAULT    spi.device: cannot open /dev/spidev0.1: permission denied (EACCES). Add user",
            "warning  spi.hz: 20000000 is over this module's rating of 10000000.",
            "FAULT    i2c.address: cannot claim 0x38 on /dev/i2c-1: busy (EBUSY). A kernel driver")
        .endsWith("5 faults, 1 warning.\n");
    assertThat(exit).isOne();
  }

  @Test
  void filesAreCheckedAgainstEachOther() throws Exception {
    display(
        "a",
        "spi.device = /dev/spidev0.0",
        "gpio.dc = GPIO24",
        "gpio.reset = GPIO25",
        "gpio.cs = GPIO20");
    display("d", "spi.device = /dev/spidev1.0", "gpio.dc = GPIO10");
    display("b", "spi.device = /dev/spidev0.1", "gpio.dc = GPIO24", "gpio.reset = gpiochip0:25");
    write("pilotlight.ssd1351-b.cfg", "model = NHD-1.27-12896ASC3\ntransport = sim");
    write("pilotlight.ft5426-a.cfg", "i2c.device = /dev/i2c-1\ngpio.reset = GPIO25");
    write("pilotlight.ft5426-b.cfg", "i2c.devise = /dev/i2c-1");
    write("pilotlight.ft5426-c.cfg", "i2c.device = /dev/i2c-1\ni2c.address = 0x39");
    write("pilotlight.gpio-a.cfg", "encoder = GPIO5, GPIO24\noutput.horn = GPIO16");
    write("pilotlight.gpio-b.cfg", "key.ack = gpiochip0:16\nkey.next = GPIO11\nkey.back = GPIO2");

    assertThat(doctor(config))
        .contains(
            "FAULT    gpio.reset: gpiochip0:25 is the gpio.reset of panel a.",
            "FAULT    pilotlight.ssd1322-b.cfg is for the same panel.",
            "FAULT    gpio.reset: gpiochip0:25 is also the gpio.reset of pilotlight.ssd1322-a.cfg.",
            "FAULT    pilotlight.ft5426-b.cfg: i2c.devise: unknown key.",
            "ok       encoder A: gpiochip0:5 (GPIO5) is free",
            "FAULT    encoder B: gpiochip0:24 is also the gpio.dc of pilotlight.ssd1322-a.cfg.",
            "FAULT    key.ack: gpiochip0:16 is also the output.horn of pilotlight.gpio-a.cfg.",
            "FAULT    key.next: gpiochip0:11 is also the SCLK pin of pilotlight.ssd1322-a.cfg.",
            "FAULT    key.back: gpiochip0:2 is also the SDA pin of pilotlight.ft5426-a.cfg.",
            "FAULT    spi.device: its MOSI pin, gpiochip0:20, is also the gpio.cs of pilotlight.",
            "FAULT    gpio.dc: gpiochip0:10 is also the MOSI pin of pilotlight.ssd1322-a.cfg.",
            "FAULT    no display is named c.",
            "FAULT    i2c.address: cannot reach 0x39 on /dev/i2c-1")
        .endsWith("12 faults, 0 warnings.\n");
  }

  @Test
  void theRunningNodesOwnLinesAreNoFaultAndAreFreeOnceItIsKilled() throws Exception {
    display("a-panel-whose-name-is-too-long", "spi.device = /dev/spidev0.0", "gpio.dc = GPIO24");
    try (Product node =
        new Product(state.resolve("log"), "run", "--config", config, "--state", state)) {
      node.environment.putAll(board.environment());
      StandIn.Counts before = board.counts();
      node.start();
      eventually(() -> assertThat(board.counts().since(before).spiCalls()).isPositive());
      eventually(() -> assertThat(state.resolve("status")).exists());

      assertThat(doctor(config)).contains("(GPIO24) is held by the running node", "0 faults");

      assertThat(Product.command("status", "--state", state).output()).contains("display/a-panel");
      assertThat(node.loadedClasses())
          .contains("pilotlight.driver.core.")
          .doesNotContain(
              "picocli.", ".command.Subcommand", ".command.Examiner", "pilotlight.cli.");
    }
    assertThat(doctor(config)).contains("(GPIO24) is free");
  }

  @Test
  void nativeCodeThatCannotBeLoadedIsAFaultOfDisplayAndTouchAlike() throws Exception {
    display("main", "spi.device = /dev/spidev0.0", "bus = spi-3wire");
    write("pilotlight.ft5426-main.cfg", "i2c.device = /dev/i2c-1");
    options.addAll(List.of("-Djna.nosys=true", "-Djna.noclasspath=true"));

    assertThat(doctor(config).lines().filter(line -> line.contains("FAULT")))
        .hasSize(2)
        .allMatch(line -> line.contains("transport: cannot load JNA's native code"));
  }

  @Test
  void aDescribedModuleIsCheckedAndThreeWiresAreWarnedOf() throws Exception {
    write(
        "pilotlight.ssd1322-main.cfg",
        """
        model = custom
        name = ACME-1
        width = 256
        height = 32
        init = CA 1F, A0 14 11
        rated.hz = 2MHz
        bus = spi-3wire
        spi.device = /dev/spidev0.0
        """);

    assertThat(doctor(config))
        .contains("ACME-1 on spi-3wire", "2000000 Hz", "cs-gpios", "0 faults, 1 warning");
    assertThat(exit).isZero();
  }

  @Test
  void aMissingConfigFolderIsAFault() throws Exception {
    assertThat(doctor(config.resolve("absent"))).contains("no such file or folder", "--config");
    assertThat(exit).isOne();
  }

  private void display(String panel, String... lines) throws IOException {
    write("pilotlight.ssd1322-" + panel + ".cfg", MODEL + String.join("\n", lines));
  }

  private void write(String name, String content) throws IOException {
    Files.writeString(config.resolve(name), content);
  }

  private String doctor(Path folder) throws Exception {
    Map<String, String> variables = new HashMap<>(board.environment());
    variables.put("PILOTLIGHT_JAVA_OPTS", String.join(" ", options));
    Product.Outcome outcome =
        Product.commandWith(variables, "doctor", "--config=" + folder, "--state=" + state);
    exit = outcome.exit();
    return outcome.output();
  }
}
