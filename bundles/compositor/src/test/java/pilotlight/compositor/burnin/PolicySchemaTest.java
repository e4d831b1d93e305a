package pilotlight.compositor.burnin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilotlight.api.RefusedException;

class PolicySchemaTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          contrast.schedule = 25:00=80           | contrast.schedule: expected entries such as
          contrast.schedule = 06:00=180          | contrast.schedule: expected a number from 0 to 100
          contrast.schedule = 6:00=8, 06:00=9    | contrast.schedule: 06:00 is given twice
          contrast.schedule = mom 6:00=8         | contrast.schedule: "mom" is no weekday
          contrast.schedule = ,                  | contrast.schedule: expected entries such as
          timezone = Europe/Berln                | Did you mean "Europe/Berlin"?
          contrast.curve = 0=20, 9=80            | contrast.curve: has no effect without contrast.tag
          contrast.curve = 0=20                  | contrast.curve: expected two or more pairs
          idle.dim = 10                          | idle.dim: expected never, or 500ms
          idle.dim = 10m & idle.off = 5m         | idle.off: comes before idle.dim (10m)
          light.limit = 0                        | light.limit: would keep the panel dark
          shift.pixels = 17                      | shift.pixels: expected a whole number from 0 to 16
          """)
  void aWrongValueIsRefusedWithItsKeyAndWhatIsAllowed(String lines, String message) {
    assertThatThrownBy(() -> Bench.policy(lines.split("&")))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(message);
  }

  @Property(tries = 500, seed = "1")
  void anyScheduleIsReadOrRefusedByItsKey(
      @ForAll @StringLength(max = 12) @Chars({'m', 'o', 's', 'a', '-', ',', ' ', ';'}) String days,
      @ForAll @StringLength(max = 4) @Chars({'0', '8', '%', ',', '=', ':'}) String level) {
    assertThat(new PolicySchema().check(Map.of("contrast.schedule", days + "6:00=" + level)))
        .allMatch(problem -> problem.message().startsWith("contrast.schedule: "));
  }
}
