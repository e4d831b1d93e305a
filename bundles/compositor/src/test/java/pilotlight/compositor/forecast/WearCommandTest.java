package pilotlight.compositor.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.api.TimeSource;
import pilotlight.driver.ssd1322.Ssd1322Driver;
import pilotlight.driver.ssd1322.Ssd1322Settings;
import pilotlight.driver.ssd1351.Ssd1351Driver;
import pilotlight.driver.ssd1351.Ssd1351Settings;
import pilotlight.gpio.settings.GpioSchema;
import pilotlight.tags.table.TagTable;
import pilotlight.testkit.FakeInvocation;
import pilotlight.touch.ft5426.Ft5426Settings;

class WearCommandTest {
  static final Path CONFIG = Path.of(System.getProperty("pilotlight.checkout"), "config");
  static final Path PUMP_STATION = CONFIG.resolve("examples/pump-station.yaml");
  static final String MODEL = "NHD-2.8-25664UCB2";

  @TempDir Path folder;
  private String output;

  private int wear(Path screen, String options) {
    List<String> arguments = new ArrayList<>(List.of(screen.toString()));
    arguments.addAll(List.of("--out", folder.resolve("map.png").toString()));
    if (!options.contains("--model") && !options.contains("--panel=own")) {
      arguments.addAll(List.of("--model", MODEL));
    }
    for (String word : options.split(" ")) {
      arguments.add(word.replace("CONFIG", CONFIG.toString()).replace("HERE", folder.toString()));
    }
    StringWriter text = new StringWriter();
    int code =
        new FakeInvocation(
                text,
                new Ssd1322Settings(),
                new Ssd1322Driver(),
                new Ssd1351Settings(),
                new Ssd1351Driver(),
                new GpioSchema(),
                new Ft5426Settings(),
                new TagTable(TimeSource.SYSTEM))
            .run(new WearCommand(), arguments.toArray());
    output = text.toString();
    return code;
  }

  /** Returns a figure of the table: 1 is unprotected, 2 protected, 3 the gain. */
  private double figure(String row, int column) {
    Matcher line = Pattern.compile(row + " +([\\d.]+) +([\\d.]+) +([\\d.]+)x").matcher(output);
    assertThat(line.find()).as(output).isTrue();
    return Double.parseDouble(line.group(column));
  }

  private Path twoBlocks() throws Exception {
    return Files.writeString(
        folder.resolve("blocks.yaml"),
        """
        version: 1
        pages:
          - id: p
            widgets:
              - {type: rect, fill: true, color: "#888888", box: [0, 0, 50, 50]}
              - {type: rect, fill: true, box: [100, 10, 20, 20]}
        """);
  }

  @Test
  void theDefaultShiftCutsTheSharpestEdgeToAThird() throws Exception {
    assertThat(wear(PUMP_STATION, "--days 365")).as(output).isZero();

    assertThat(figure("sharpest edge", 3)).isGreaterThanOrEqualTo(3);
    assertThat(ImageIO.read(folder.resolve("map.png").toFile()).getWidth()).isEqualTo(256);
  }

  @Test
  void theAlwaysOnPolicyCutsTheWorstDoseFourfoldEvenOnAPanelThatIsNeverIdle() {
    wear(PUMP_STATION, "--days 28 --config CONFIG/policies/always-on --set idle.dim=never");

    assertThat(figure("worst pixel", 3)).isGreaterThanOrEqualTo(4);
    assertThat(output).contains("lit 100% of the time");
  }

  @ParameterizedTest
  @ValueSource(strings = {"saver", "sleep"})
  void theOtherPoliciesGainMore(String policy) {
    wear(PUMP_STATION, "--days 14 --config CONFIG/policies/" + policy);

    assertThat(figure("worst pixel", 3)).isGreaterThan(8);
  }

  @Test
  void agreesWithTheSumByHandAndNamesTheBrighterWidget() throws Exception {
    wear(twoBlocks(), "--days 10 --set contrast.schedule=0:00=100,12:00=50 --set timezone=UTC");

    assertThat(figure("worst pixel", 1)).isEqualTo(240);
    assertThat(figure("worst pixel", 2)).isCloseTo(120 + 120 * Math.pow(0.5, 1.78), within(1.0));
    assertThat(output).contains("Wears worst: rect (line 6) on page p");
  }

  @Test
  void aFastShiftIsScaledUpFromWholeWeeks() throws Exception {
    wear(twoBlocks(), "--days 3650 --set shift.period=1s --config HERE");

    assertThat(figure("worst pixel", 2)).isCloseTo(87_600, within(1.0));
    assertThat(output).contains("Settings: the defaults, with", "from the first 21 days");
  }

  @Test
  void takesRotationAndTouchFromTheConfigFolder() throws Exception {
    Files.writeString(
        folder.resolve("pilotlight.ssd1322-door.cfg"),
        "model = " + MODEL + "\ntransport = sim\nrotation = 90");
    Files.writeString(folder.resolve("pilotlight.ft5426-door.cfg"), "");
    Files.writeString(folder.resolve("pilotlight.compositor-other.cfg"), "contrast = 1");

    wear(twoBlocks(), "--days 10 --visits 0 --config HERE");

    assertThat(figure("worst pixel", 3)).as("dimmed to 30%").isBetween(8.0, 9.0);
    assertThat(ImageIO.read(folder.resolve("map.png").toFile()).getWidth()).isEqualTo(64);
  }

  @ParameterizedTest
  @CsvSource({"--panel=own", "--model=acme-1"})
  void aModuleThatOnlyItsFileDescribesIsForecast(String choice) throws Exception {
    Files.writeString(
        folder.resolve("pilotlight.ssd1322-own.cfg"),
        "model = custom\nname = ACME-1\nwidth = 240\nheight = 80\ninit = C7 07\ntransport = sim");

    assertThat(wear(twoBlocks(), "--days 10 --config HERE " + choice)).as(output).isZero();

    assertThat(output).contains("on ACME-1");
    assertThat(figure("worst pixel", 1)).as("the list's current is the rated one").isEqualTo(240);
    assertThat(ImageIO.read(folder.resolve("map.png").toFile()).getWidth()).isEqualTo(240);
  }

  @ParameterizedTest
  @CsvSource({"key.next = GPIO5, 8, 9", "output.horn = GPIO5, 0.9, 1.1"})
  void aPanelDimsIfItsLinesIncludeAKey(String line, double leastGain, double mostGain)
      throws Exception {
    Files.writeString(
        folder.resolve("pilotlight.ssd1322-door.cfg"), "model = " + MODEL + "\ntransport = sim");
    Files.writeString(folder.resolve("pilotlight.gpio-door.cfg"), line);

    wear(twoBlocks(), "--days 10 --visits 0 --config HERE");

    assertThat(figure("worst pixel", 3)).isBetween(leastGain, mostGain);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --days 0                                        | --days: expected 1 to
          --model NHD-2.8                                 | --model: expected one of
          --set contrst=5                                 | --set: contrst: unknown key. Did you mean "contrast"?
          --tag presure=1                                 | Did you mean "pressure"?
          --tag pressure=1,234                            | --tag: pressure:
          --config HERE/none                              | no such file or folder
          --config CONFIG/policies/saver --panel left     | Its panels are: main.
          """)
  void wrongInputIsNamed(String options, String message) {
    assertThat(wear(PUMP_STATION, options)).isEqualTo(1);
    assertThat(output).contains(message);
  }
}
