package pilotlight.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.simulator.Bench.COLOUR;
import static pilotlight.simulator.Bench.DOUBLED;
import static pilotlight.simulator.Bench.OLD;
import static pilotlight.simulator.Bench.WIDE;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControllersTest {
  private static final Map<String, String> MODELS =
      Map.of("wide", WIDE, "doubled", DOUBLED, "colour", COLOUR, "old", OLD);

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          high nibble first  | wide    | 15 1C 1C; 75 00 00; 5C           | F008     | 0,0=FFFFFF 3,0=888888
          last address       | wide    | 15 5B 5B; 75 3F 3F; 5C           | 000F     | 255,63=FFFFFF
          no nibble remap    | wide    | A0 10 11; 15 1C 1C; 75 00 00; 5C | F000     | 3,0=FFFFFF
          half a turn        | wide    | A0 06 11; 15 1C 1C; 75 00 00; 5C | F000     | 255,63=FFFFFF
          wraps to next row  | wide    | 15 1D 1D; 75 02 03; 5C           | 0000F000 | 4,3=FFFFFF
          wraps to the start | wide    | 15 1D 1D; 75 02 02; 5C           | F0000F00 | 5,2=FFFFFF
          vertical increment | wide    | A0 15 11; 15 1C 1D; 75 00 01; 5C | 0000F000 | 0,1=FFFFFF
          start line         | wide    | A1 40; 15 1C 1C; 75 41 41; 5C    | F000     | 0,1=FFFFFF
          a byte is a pixel  | doubled | 15 1D 1D; 75 05 05; 5C           | 00FF     | 3,5=FFFFFF
          half a pixel       | doubled | 15 1C 1C; 75 00 00; 5C           | F000     | 0,0=7F7F7F
          half a turn        | doubled | A0 04 11; 15 1C 1C; 75 00 00; 5C | FF00     | 127,63=FFFFFF
          red first          | colour  | 15 00 01; 75 00 00; 5C           | F80007E0 | 0,0=FF0000 1,0=00FF00
          half a turn        | colour  | A0 66; A1 00; 75 00 00; 5C       | 001F     | 127,95=0000FF
          Newhaven's own     | colour  | A0 A0; A1 00; 75 00 00; 5C       | 3F0020   | 0,95=8200FF
          start line 0       | colour  | A1 00; 75 20 20; 5C              | FFFF     | 0,0=FFFFFF
          high nibble first  | old     | 15 3F 3F; 75 3F 3F               | 0F       | 127,63=FFFFFF
          low nibble first   | old     | A0 50; 15 00 00; 75 00 00        | 0F       | 0,0=FFFFFF
          half a turn        | old     | A0 41; A2 44; 15 00 00; 75 00 00 | F0       | 127,63=FFFFFF
          """)
  void dataLandsWhereTheDatasheetsSay(
      String rule, String glass, String commands, String data, String lit) throws IOException {
    Bench bench = new Bench(MODELS.get(glass)).start().send(commands).data(data);

    assertThat(bench.lit()).containsExactly(lit.split(" "));
    assertThat(bench.errors()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          wide   | E3                   | E3: no such command
          wide   | 15 1C; 75 00 3F      | 15: cut short after 1 of 2 parameters
          wide   | 15 1C 78             | 15 1C 78: no such columns
          wide   | 75 05 04             | 75 05 04: no such rows
          wide   | B9 00                | data that no command asked for
          wide   | 5C FF; A6            | a command cut RAM data short, 1 byte(s) into an address
          wide   | BB 3E                | BB 3E: the value must be from 00 to 1F
          wide   | A0 14 10             | A0 14 10: a fixed bit is wrong
          wide   | FD 16; AE            | AE: ignored, the chip is locked
          wide   | B8 0102030405060708090A0B0C0D0E0E | B8 01 02
          wide   | AE; A0 14 01; AF     | AF: the display went on, but the remap's COM layout
          colour | FD B0; C1 00 00 00   | C1 00 00 00: ignored until FD B1
          colour | A0 F4                | A0 F4: this colour format needs a 16-bit bus
          colour | 96 01 40 41 00 01    | 96 01 40 41 00 01: no such rows
          old    | 81 FF                | 81 FF: the value must be from 00 to 7F
          old    | 5C                   | 5C: no such command
          """)
  void aBrokenRuleIsNamed(String glass, String commands, String error) throws IOException {
    Bench bench = new Bench(MODELS.get(glass)).start().send(commands);

    assertThat(bench.errors()).singleElement().asString().startsWith(error);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 0"})
  void theColourChipWantsGreyStepsOfTwo(int step, int errors) throws IOException {
    StringBuilder table = new StringBuilder("B8");
    for (int level = 1; level < 64; level++) {
      table.append(" %02X".formatted(level * step));
    }

    assertThat(new Bench(COLOUR).send(table.toString()).errors())
        .hasSize(errors)
        .allMatch(error -> error.endsWith("widths must rise by 2 or more, to 180 at most"));
  }

  @Test
  void ramPowersUpAsNoiseAndShowingItIsAnError() throws IOException {
    Bench bench = new Bench(WIDE).send("CA 3F; A0 14 11");
    assertThat(bench.lit()).isEmpty();

    bench.send("AF");

    assertThat(bench.lit()).hasSizeGreaterThan(10_000);
    assertThat(bench.errors()).singleElement().asString().endsWith("0,0 was never written");
  }

  @ParameterizedTest
  @CsvSource({"wide,A4,0", "wide,A5,64", "wide,A7,64", "old,A4,1", "old,A6,0", "colour,A5,96"})
  void displayModesDifferBetweenChips(String glass, String mode, int rows) throws IOException {
    Bench bench = new Bench(MODELS.get(glass)).start();

    (glass.equals("old") ? bench : bench.send("5C")).data("FFFF").send(mode);

    assertThat(bench.litRows()).hasSize(rows);
  }

  @Test
  void partialDisplayLightsOnlyItsRows() throws IOException {
    Bench bench = new Bench(WIDE).start().send("A5; A8 0A 0C");
    assertThat(bench.litRows()).containsExactly(10, 11, 12);

    assertThat(bench.send("A9").litRows()).hasSize(64);
  }

  @Test
  void aMissedUnlockLeavesTheColourPictureShifted() throws IOException {
    Bench bench = new Bench(COLOUR).send("A2 00; A0 74; A1 60; 5C FFFF").zeroes(32_766).send("AF");

    assertThat(bench.litRows()).containsExactly(32);
    assertThat(bench.panel.register(0xA2)).isEmpty();
  }

  @Test
  void aLockedChipTakesNothingButItsKey() throws IOException {
    Bench bench = new Bench(WIDE).start().send("FD 16");

    bench.panel.noise(false, 0xAE);
    assertThat(bench.panel.isLocked() && bench.panel.isLit()).isTrue();

    assertThat(bench.send("FD 12; AE").panel.isLit()).isFalse();
    assertThat(bench.errors()).isEmpty();
  }

  @Test
  void levelOneIsBlackUntilAGreyTableIsLoadedAndEnabled() throws IOException {
    Bench bench = new Bench(DOUBLED).start().send("5C 11FF; B8 0102030405060708090A0B0C0D0E0F");
    assertThat(bench.panel.glass().pixels()).startsWith(0, 0xFFFFFF);

    assertThat(bench.send("00").panel.glass().get(0, 0)).isPositive();
    assertThat(bench.send("B9").panel.pulseWidths()).startsWith(0, 0, 8, 16).endsWith(112);
  }

  @Test
  void currentDimsTheGlassButNotThePicture() throws IOException {
    Bench bench = new Bench(WIDE).start().send("5C F000");
    int full = bench.panel.glass().get(0, 0);

    bench.send("C7 07");

    assertThat(bench.panel.drive()).isEqualTo(0.5);
    assertThat(full & 0xFF).as("blue").isEqualTo(0xFF).isGreaterThan(full >> 16);
    assertThat(bench.panel.glass().get(0, 0)).isPositive().isLessThan(full);
    assertThat(bench.lit()).containsExactly("0,0=FFFFFF");
  }

  @Test
  void contrastAIsBlue() throws IOException {
    Bench bench = new Bench(COLOUR).start().send("5C FFFF; C1 00 51 8A");

    assertThat(bench.panel.glass().get(0, 0)).isEqualTo(0xFFFF00);
  }

  @Test
  void scrollingRuinsItsRows() throws IOException {
    Bench bench = new Bench(COLOUR).start().send("96 01 04 02 00 01; 9F");
    assertThat(bench.panel.isScrolling()).isTrue();

    assertThat(bench.send("9E").litRows()).containsExactly(4, 5);
  }

  @Test
  void theOldChipTakesTheNextCommandForAMissingParameter() throws IOException {
    Bench bench = new Bench(OLD).start().send("B3; AE");

    assertThat(bench.panel.isLit()).isTrue();
    assertThat(bench.panel.register(0xB3)).containsExactly(0xAE);
  }
}
