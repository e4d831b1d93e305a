package pilotlight.gpio.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.api.transport.GpioWiring.Pin;

class GpioSchemaTest {
  @Test
  void contactsRestHighAndOutputsLowUnlessInverted() throws RefusedException {
    GpioSettings settings =
        new GpioSchema()
            .read(
                Map.of(
                    "key.ack", "P9 12",
                    "input.Door", "gpiochip0:4  Inverted",
                    "output.horn", "GPIO16",
                    "output.lamp", "GPIO17 inverted"));

    assertThat(settings.wiring().inputs())
        .containsExactly(
            new Pin("key.ack", "P9 12", true), new Pin("input.door", "gpiochip0:4", false));
    assertThat(settings.wiring().outputs())
        .containsExactly(
            new Pin("output.horn", "GPIO16", false), new Pin("output.lamp", "GPIO17", true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          key.entre     | GPIO5          | Did you mean "key.enter"?
          key.enter     | GPIO12         | input.door: "GPIO12" is also given in key.enter
          key.enter     | GPIO5 invertd  | expected the word inverted
          key.enter     | GPIO5, GPIO6   | expected one line
          key.enter     | GPIO5 # OK     | A comment needs a line of its own
          encoder       | GPIO5          | expected the lines of A and B
          encoder       | GPIO5, GPIO5   | also given in encoder A
          encoder       | gpiochip0:5, /dev/gpiochip0 : 05 | also given in encoder A
          encoder.steps | 3              | one of 2, 4
          output.door   | GPIO5          | an input has this name
          """)
  void aFaultSaysWhereAndWhat(String key, String value, String words) {
    assertThat(new GpioSchema().check(Map.of("input.door", "GPIO12", key, value)))
        .map(Problem::message)
        .singleElement()
        .asString()
        .contains(words);
  }

  @Test
  void aSeventeenthInputIsRefused() {
    Map<String, String> settings = new HashMap<>();
    for (int i = 10; i < 27; i++) {
      settings.put("input.i" + i, "GPIO" + i);
    }

    assertThat(new GpioSchema().check(settings))
        .map(Problem::message)
        .containsExactly("input.i26: a panel has at most 16 of them.");
  }
}
