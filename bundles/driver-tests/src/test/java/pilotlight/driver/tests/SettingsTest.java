package pilotlight.driver.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.api.RefusedException;
import pilotlight.api.settings.SettingsType;
import pilotlight.api.transport.DisplayWiring;

/** What a display's file may say, and the words in which the rest is refused. */
class SettingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          NHD-2.7-12864UCY3  | bus = spi-3wire       | bus: the NHD-2.7-12864UCY3 has no spi-3wire bus. It has spi, 8080, 6800.
          NHD-1.27-12896ASC3 | bus = 8080            | bus: the NHD-1.27-12896ASC3 has no 8080 bus. It has spi, spi-3wire.
          NHD-2.8-25664UCB2  | gpio.shutdown = X     | gpio.shutdown: the NHD-2.8-25664UCB2 has no /SHDN pin.
          NHD-1.27-12896ASC3 | partial.rows = 0-9    | partial.rows: the SSD1351 of the NHD-1.27-12896ASC3 has no partial display.
          NHD-2.7-12864WDY3  | scroll = left         | scroll: the SSD1322 of the NHD-2.7-12864WDY3 has no horizontal scroll.
          NHD-2.7-12864WDY3  | colors = 65k          | colors: the SSD1322 of the NHD-2.7-12864WDY3 has no colours.
          NHD-2.7-12864WDY3  | color.order = bgr     | color.order: the NHD-2.7-12864WDY3 has no colours.
          NHD-2.7-12864UCY3  | lock = yes            | lock: the SSD1325 of the NHD-2.7-12864UCY3 has no command lock.
          NHD-2.7-12864UCY3  | master.current = 5    | master.current: the SSD1325 of the NHD-2.7-12864UCY3 has no master current other than 4, 8 or 16
          NHD-2.7-12864WDY3  | partial.rows = 9-64   | partial.rows: expected two or more rows within 0-63.
          NHD-1.27-12896ASC3 | scroll = left; scroll.rows = 9-3 | scroll.rows: expected rows within 0-95.
          NHD-1.27-12896ASC3 | color.contrast = 1, 2 | color.contrast: expected red, green and blue
          NHD-2.7-12864WDY3  | rotation = 45         | rotation: expected one of 0, 90, 180, 270, not "45".
          NHD-2.7-12864WDY3  | spi.hz = 10           | spi.hz: expected a clock from 100kHz to 100MHz
          NHD-2.7-12864WDY3  | model = NHD-2.7-12864WDY | model: expected one of NHD-2.8-25664UCB2,
          NHD-2.7-12864WDY3  | transport = linux     | spi.device: is missing, and bus spi needs it.
          NHD-2.7-12864WDY3  | gpio.dc = none        | gpio.dc: is missing, and bus spi needs it.
          NHD-2.7-12864WDY3  | gpio.wr = X           | gpio.wr: bus spi has no use for it.
          NHD-2.7-12864WDY3  | bus = 6800; spi.hz = 1MHz | spi.hz: bus 6800 has no use for it.
          NHD-2.7-12864WDY3  | bus = 8080; gpio.data = A, B | gpio.data: expected eight lines, DB0 first, not 2.
          NHD-2.7-12864WDY3  | gpio.dc = X; gpio.reset = X | gpio.reset: line "X" is in gpio.dc already.
          NHD-2.8-25664UCB2  | column.offset = 57    | column.offset: 256 pixels from column 57 end in column 120, but the SSD1322's last is 119.
          NHD-2.8-25664UCB2  | width = 250           | width: expected a multiple of 4, not 250.
          NHD-2.7-12864UCY3  | height = 96           | height: the SSD1325 has only 80 rows.
          NHD-2.7-12864WDY3  | registers = FD 16     | registers: FD is none of the SSD1322's adjustable commands: A0, A1,
          NHD-2.7-12864WDY3  | registers = A0 14     | registers: A0 14 has the wrong length. It should look like A0 14 11.
          NHD-2.7-12864WDY3  | window.reuse = often  | window.reuse: expected one of never, frame, always, not "often".
          NHD-2.7-12864WDY3  | sleep.shutdown = yes  | sleep.shutdown: needs the line to /SHDN in gpio.shutdown.
          ssd1322            | name = A; width = 256; init = AE | height: is missing, and model = custom needs it.
          ssd1325            | name = A; width = 256; height = 64; init = AE | width: 256 pixels from column 0 end in column 127,
          NHD-2.7-12864WDY3  | name = ../x           | name: expected up to 40 letters,
          NHD-2.7-12864WDY3  | name = er-oledm032-1  | name: er-oledm032-1 is a model already.
          NHD-2.7-12864UCY3  | packing = doubled     | packing: a pixel of the SSD1325 cannot be doubled.
          NHD-2.7-12864UCY3  | buses = spi-3wire     | buses: expected some of the SSD1325's: spi, 8080, 6800.
          NHD-2.7-12864WDY3  | buses = 8080          | bus: the NHD-2.7-12864WDY3 has no spi bus. It has 8080.
          NHD-2.7-12864WDY3  | tint = yellow         | tint: expected a colour in hex
          NHD-2.7-12864WDY3  | tint = 000000         | tint: expected a colour in hex other than black
          NHD-1.27-12896ASC3 | tint = FF0000         | tint: the NHD-1.27-12896ASC3 has colours.
          NHD-2.7-12864WDY3  | rated.life = 3 years  | rated.life: expected 100 to 999999 hours
          NHD-2.7-12864WDY3  | init = 81 7F          | init: 81 is none of the SSD1322's commands: 00, 15, 5C, 75, A0,
          NHD-2.7-12864WDY3  | init = AE B3 91       | init: AE B3 91 has the wrong length. It should look like AE.
          NHD-2.7-12864WDY3  | init = CA 1F          | init: CA 1F scans 32 rows, but the height is 64.
          NHD-2.7-12864WDY3  | init = CA 9F          | init: CA 9F scans 160 rows, but the SSD1322 has only 128.
          NHD-2.7-12864WDY3  | init = CA 3F; registers = CA 1F | registers: CA 1F scans 32 rows, but the height is 64.
          NHD-2.7-12864UCY3  | init = B2 25          | init: the brightest grey takes 66 clocks, but B2 25 gives a row only 37.
          NHD-2.7-12864UCY3  | grey.table = 6,12,18,24,30,36,42,48,54,60,66,72,78,84,90 | grey.table: the brightest grey takes 90 clocks, but B2 51 gives a row only 81.
          NHD-2.7-12864WDY3  | init = C1 00          | init: its contrast is 0
          NHD-2.7-12864WDY3  | init = B8 01 02 02 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F | init: in the grey table of B8, level 3 has 2 after 2, but the step must be at least 1.
          NHD-1.27-12896ASC3 | grey.table = 1, 2, 3  | grey.table: expected 63 widths, for level 1 up, not 3.
          NHD-2.7-12864WDY3  | grey.table = 1,2,3,4,5,6,7,8,9,10,11,12,13,14,181 | grey.table: no width may be over 180.
          NHD-2.7-12864UCY3  | grey.table = 1,2,3,4,5,6,7,8,9,10,11,12,13,14,23 | grey.table: level 15 has 23 after 14, but the step must be at most 8.
          NHD-2.7-12864UCY3  | grey.table = 1,2,3,4,5,6,7,8,9,10,11,12,13,14,15; gamma = 2 | gamma: would replace grey.table.
          NHD-2.7-12864WDY3  | registers = remap     | registers: expected a command and its parameters in hex
          """)
  void isRefusedByName(String model, String lines, String message) {
    assertThatThrownBy(() -> Rig.settings("main", model, lines.split(";")))
        .hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"4500000", "4.5MHz", "4.5 mhz", "4500 kHz", "4500000 Hz", "4.5M"})
  void aClockMayBeWrittenAsPeopleSayIt(String clock) {
    assertThat(Rig.settings("main", Rig.YELLOW, "spi.hz = " + clock).wiring().spi().hz())
        .isEqualTo(4_500_000);
  }

  @ParameterizedTest
  @CsvSource({
    "NHD-2.8-25664UCB2, 10000000",
    "NHD-2.7-12864WDY3, 10000000",
    "NHD-1.27-12896ASC3, 4000000",
    "NHD-2.7-12864UCY3, 4000000"
  })
  void theClockIsTheModelsUnlessGiven(String model, int hz) {
    assertThat(Rig.settings("main", model).wiring().spi().hz()).isEqualTo(hz);
  }

  @Test
  void simulatedPanelsShareNoWire() {
    DisplayWiring a = Rig.settings("a", Rig.YELLOW, "bus = 8080").wiring();
    DisplayWiring b = Rig.settings("b", Rig.YELLOW, "bus = 8080").wiring();
    assertThat(a.lines().values()).hasSize(11).doesNotContainAnyElementsOf(b.lines().values());
  }

  /** Whatever passes the checks must be something that a driver can run with. */
  @Property(tries = 600, seed = "8")
  void anyMixOfValuesIsRefusedCleanlyOrWorks(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> values =
        List.of(
            "0", "1", "4", "16", "64", "96", "127", "128", "480", "-1", "2.5", "0-15", "3-200",
            "on", "none", "left", "262k", "1s", "1, 2, 3", "A1 7F", "C1 00", "8080", "\u00E9", ",");
    List<SettingsType.Description> keys = Rig.DRIVERS.get(0).keys();
    String[] lines =
        random
            .ints(0, keys.size())
            .distinct()
            .limit(2)
            .mapToObj(i -> keys.get(i).key() + " = " + values.get(random.nextInt(values.size())))
            .toArray(String[]::new);
    Rig rig;
    try {
      rig = new Rig(Rig.DESIGNS.get(random.nextInt(4)), lines);
    } catch (IllegalArgumentException e) {
      assertThat(e)
          .hasCauseInstanceOf(RefusedException.class)
          .hasMessageMatching("(?s)[a-z.]+: .+");
      return;
    }
    try (rig) {
      rig.showNoise(seed);
      assertThat(rig.module().isLit()).isTrue();
      rig.module()
          .forgetErrors(); // The emulated glass is not the one that these settings describe.
    }
  }
}
