package pilotlight.driver.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.api.graphics.Frame;

/** What a chip receives after its reset, against lists copied from Newhaven's documents. */
class InitTest {
  private static final String WD_LIST =
      "AE, B3 91, CA 3F, A2 00, AB 01, A0 16 11, C7 0F, C1 9F, B1 F2, BB 1F, B4 A0 FD, BE 04, A6";

  @ParameterizedTest
  @ValueSource(strings = {"NHD-2.7-12864WDW3-M", "NHD-2.7-12864WDY3", "NHD-2.7-12864WDY3-CTP"})
  void theWdModulesGetTheirListAndTheResetValuesOfTheRest(String model) throws IOException {
    assertThat(start(model))
        .isEqualTo(
            "reset, " + WD_LIST + ", A1 00, B5 0A, B6 08, B9, A9, 15 1C 5B, 75 00 3F, 5C, AF");
  }

  @Test
  void theWideModuleGetsItsList() throws IOException {
    assertThat(start(Rig.WIDE))
        .isEqualTo(
            "reset, FD 12, AE, 15 1C 5B, 75 00 3F, B3 91, CA 3F, A2 00, A1 00, A0 14 11, B5 00,"
                + " AB 01, B4 A0 FD, C1 9F, C7 0F, B9, B1 E2, D1 A2 20, BB 1F, B6 08, BE 07, A6,"
                + " A9, 15 1C 5B, 75 00 3F, 5C, AF");
  }

  @Test
  void theColourModuleGetsItsListButUprightAndRedFirst() throws IOException {
    String datasheet =
        "FD 12, FD B1, AE, B3 F1, CA 7F, A2 00, A1 00, A0 A0, B5 00, AB 01, B4 A0 B5 55,"
            + " C1 8A 51 8A, C7 0F, B9, B1 32, BB 07, B2 A4 00 00, B6 01, BE 07, A6, 15 00 7F,"
            + " 75 00 5F";
    assertThat(start(Rig.COLOR, "colors = 262k"))
        .isEqualTo(
            "reset, "
                + datasheet.replace("A1 00, A0 A0", "A1 60, A0 B4")
                + ", 15 00 7F, 75 00 5F, 5C, AF");
  }

  @Test
  void theOldModuleGetsTheTransitionGuidesListAndAGreyTable() throws IOException {
    assertThat(start(Rig.OLD))
        .isEqualTo(
            "reset, AE, B3 91, A8 3F, A2 4C, AD 02, A0 52, 86, 81 7F, B1 55, BC 18, B4 03, B0 28,"
                + " BF 0E, BE 1C, A4, A1 00, B2 51, B8 01 11 22 32 43 54 65 76,"
                + " 15 00 3F, 75 00 3F, E3, AF");
  }

  @Test
  void theGlassGetsItsSupplyAfterTheResetAndLosesItAfterTheDisplayIsOff() throws IOException {
    try (Rig rig = new Rig(Rig.YELLOW, "gpio.shutdown = SHDN")) {
      rig.showNoise(1);
      assertThat(rig.module().takeEvents()).startsWith("reset", "supply on", "AE").endsWith("AF");
      rig.display.close();
      assertThat(rig.module().takeEvents()).endsWith("AE", "supply off");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ER-OLEDM032-1 | FD 12, AE, B3 91, CA 3F, A2 00, A1 00, A0 14 11, AB 01, B4 A0 FD, C1 80,"
            + " C7 0F, B1 E2, D1 82 20, BB 1F, B6 08, BE 07, B9, A6, A9, 15 1C 5B, 75 00 3F",
        "Adafruit-1431 | FD 12, FD B1, AE, B3 F1, CA 7F, A2 00, B5 00, AB 01, B1 32, BE 05,"
            + " C1 C8 80 C8, C7 0F, B4 A0 B5 55, B6 01, A0 74, A1 00, B9, A6, 15 00 7F, 75 00 7F",
        "Waveshare-1.5inch-RGB | FD 12, FD B1, AE, B3 F1, CA 7F, A0 74, A1 00, A2 00, AB 01,"
            + " B4 A0 B5 55, C1 C8 80 C0, C7 0F, B1 32, B2 A4 00 00, BB 17, B6 01, BE 05, B9, A6,"
            + " 15 00 7F, 75 00 7F"
      })
  void otherMakersBoardsGetTheListsOfTheirExamples(String model, String list) throws IOException {
    assertThat(start(model)).isEqualTo("reset, " + list + ", 5C, AF");
  }

  @Test
  void sleepCutsTheSupplyAfterTheDisplayIsOffAndWakingWaitsForIt() throws IOException {
    try (Rig rig = new Rig(Rig.YELLOW, "gpio.shutdown = SHDN", "sleep.shutdown = true")) {
      rig.showNoise(1);
      rig.module().takeEvents();
      rig.display.setAwake(false);
      assertThat(rig.module().takeEvents()).containsExactly("AE", "supply off");
      Frame newest = rig.showNoise(2);
      rig.passAlive(25);
      assertThat(rig.module().takeEvents()).doesNotContain("supply on", "AF");

      long before = rig.time.nanos();
      rig.display.setAwake(true);

      assertThat(rig.module().takeEvents()).containsExactly("supply on", "AF");
      assertThat(Duration.ofNanos(rig.time.nanos() - before)).isEqualTo(Duration.ofMillis(200));
      rig.assertShows(newest);
    }
  }

  @Test
  void aPanelWhoseSupplyIsCutWakesUnderTheNextDriver() throws IOException {
    try (Rig rig = new Rig(Rig.YELLOW, "gpio.shutdown = SHDN", "sleep.shutdown = true")) {
      rig.showNoise(1);
      rig.display.setAwake(false);
      rig.display.park();
      rig.startDriver();
      Frame frame = rig.showNoise(2);
      assertThat(rig.module().takeEvents()).endsWith("supply off");

      rig.edit("gpio.shutdown = SHDN");
      assertThat(rig.module().takeEvents())
          .contains("supply on")
          .doesNotContain("supply off", "AF");
      rig.display.setAwake(true);
      rig.assertShows(frame);
    }
  }

  @Test
  void theResetIsWaitedFor() throws IOException {
    try (Rig rig = new Rig(Rig.COLOR, "reset.wait = 300ms")) {
      long before = rig.time.nanos();
      rig.showNoise(1);
      assertThat(Duration.ofNanos(rig.time.nanos() - before))
          .isEqualTo(Duration.ofMillis(10 + 300));
    }
  }

  @ParameterizedTest
  @FieldSource("pilotlight.driver.tests.Rig#DESIGNS")
  void aPanelStaysDarkUntilItHasAPicture(String model) {
    try (Rig rig = new Rig(model)) {
      rig.passAlive(25);
      assertThat(rig.module().takeEvents()).contains("AE").doesNotContain("AF");
      assertThat(rig.display.fault()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {Rig.WIDE, Rig.YELLOW, Rig.COLOR})
  void aReusedWindowKeepsItsRangesButIsOpenedAgain(String model) throws IOException {
    try (Rig rig = new Rig(model, "window.reuse = always")) {
      rig.showNoise(1);
      rig.module().takeEvents();
      rig.assertShows(rig.showNoise(2));
      assertThat(rig.module().takeEvents()).containsExactly("5C");
    }
  }

  private static String start(String model, String... lines) throws IOException {
    try (Rig rig = new Rig(model, lines)) {
      rig.showNoise(1);
      return String.join(", ", rig.module().takeEvents());
    }
  }
}
