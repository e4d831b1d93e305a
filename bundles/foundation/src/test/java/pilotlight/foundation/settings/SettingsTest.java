package pilotlight.foundation.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.api.transport.Bus;

class SettingsTest {
  private static final Key<Bus> BUS = Key.required("bus", Syntax.choice(Bus.class), "The bus.");
  private static final Key<Double> LEVEL = Key.withDefault("level", Syntax.percent(), "50", "");
  private static final Key<Integer> ADDRESS = Key.optional("address", Syntax.integer(0, 127), "");
  private static final Key<Duration> PERIOD =
      Key.optional("period", Syntax.duration(Duration.ofSeconds(1), Duration.ofHours(1)), "");
  private static final Key<List<Boolean>> FLAGS =
      Key.optional("flags", Syntax.list(Syntax.flag()), "");
  private static final Key<String> PASSWORD = Key.secret("password", "");
  private static final Schema<Values> SCHEMA =
      new Schema<>("sample", true, List.of(BUS, LEVEL, ADDRESS, PERIOD, FLAGS, PASSWORD)) {
        @Override
        protected Values build(Values values) {
          return values;
        }
      };

  @Test
  void aFileReadsAsPeopleTypeIt() throws RefusedException {
    Values values =
        read("; mine\n  BUS\t=\u00A0SPI-3Wire  \r\n\naddress: 0x38\nflags = On, no,\nperiod =\n");
    assertThat(values.get(BUS)).isEqualTo(Bus.SPI_3WIRE);
    assertThat(values.find(ADDRESS)).contains(56);
    assertThat(values.find(FLAGS)).contains(List.of(true, false));
    assertThat(values.find(PERIOD)).isEmpty();
    assertThat(values.get(LEVEL)).isEqualTo(0.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          level = 101%        | level: expected a number from 0 to 100, not "101".
          level = 1,234       | level: expected a number from 0 to 100, not "1,234".
          period = 2d         | period: expected a duration from 1s to 1h, not "2d".
          adress = 3          | adress: unknown key. Did you mean "address"?
          address = 3 # three | address: expected a whole number from 0 to 127, not "3 # three". A comment needs a line of its own.
          Bus = 8080          | Bus: is set on line 1 too.
          hunter2             | expected key = value, or # before a comment.
          """)
  void aFaultNamesItsKeyAndWhatIsAllowed(String line, String message) {
    assertThatExceptionOfType(RefusedException.class)
        .isThrownBy(() -> read("bus = spi\n" + line))
        .withMessage(message);
  }

  @Test
  void allFaultsComeAtOnce() {
    assertThat(SCHEMA.check(Map.of("level", "x", "colour", "red")))
        .extracting(problem -> problem.message().split(":")[0])
        .containsExactlyInAnyOrder("bus", "level", "colour");
  }

  @Test
  void thePanelsNameIsAllThatFollowsTheFirstDash() throws RefusedException {
    SettingsName name = SettingsName.ofFile("sample-line-2.CFG").orElseThrow();
    assertThat(SCHEMA.read(Map.of("service.pid", name.pid(), "bus", "spi")).panel())
        .isEqualTo("line-2");
    assertThat(SettingsName.ofFile(".sample-main.cfg.swp")).isEmpty();
    assertThat(new SettingsName("sample", "a+b").problemsAs(SCHEMA, Map.of("bus", "spi")))
        .extracting(Problem::message)
        .singleElement()
        .asString()
        .contains("sample-main.cfg");
  }

  @Property(tries = 500)
  void anyPasswordCanBeWritten(@ForAll String text) throws RefusedException {
    String password = "\"" + text.replaceAll("[\\r\\n]", "") + "\\${x} #";
    for (String value : List.of(password, " " + password + " ", password + "\"")) {
      assertThat(read("bus = spi\npassword = " + SettingsFile.written(value)).find(PASSWORD))
          .contains(value);
    }
  }

  private static Values read(String file) throws RefusedException {
    return SCHEMA.read(SettingsFile.parse(file.getBytes(UTF_8)));
  }
}
