package pilotlight.touch.ft5426;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.api.RefusedException;
import pilotlight.api.transport.TouchWiring;
import pilotlight.touch.ft5426.finger.Axes.Range;

class Ft5426SettingsTest {
  @Test
  void aBusIsAllThatRealWiresNeed() throws RefusedException {
    assertThat(Heard.settings("transport=Linux", "i2c.device=/dev/i2c-1").wiring())
        .isEqualTo(new TouchWiring("main", "/dev/i2c-1", 0x38, null, null));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0-511", "0 - 511", "0..511", "0, 511", "0:511", "0–511", "511"})
  void aRangeReadsAsPeopleWriteIt(String text) throws RefusedException {
    assertThat(Heard.settings("range.x=" + text).axes().rangeX()).contains(new Range(0, 511));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          transport=linux                 | i2c.device: is missing.
          i2c.address=0x70                | i2c.address: write 0x38.
          i2c.address=38                  | i2c.address: write 0x38.
          i2c.address=0x80                | i2c.address: expected a whole number from 8 to 119
          range.x=127-0                   | range.x: expected a rising range within 0-4095
          range.y=0-5000                  | range.y: expected a rising range within 0-4095
          gpio.int=GPIO4 gpio.reset=GPIO4 | gpio.reset: is the same line as gpio.int.
          swap.yx=true                    | swap.yx: unknown key.
          """)
  void aWrongValueIsRefusedWithItsKey(String lines, String message) {
    assertThatThrownBy(() -> Heard.settings(lines.split(" "))).hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"transport=linux i2c.device=bus", "transport=sim"})
  void noneIsNoLineAsForDisplays(String lines) throws RefusedException {
    assertThat(Heard.settings((lines + " gpio.int=none gpio.reset=None").split(" ")).wiring())
        .extracting(TouchWiring::interruptLine, TouchWiring::resetLine)
        .containsOnlyNulls();
  }
}
