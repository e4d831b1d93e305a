package pilotlight.driver.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.api.display.ControllerFunction.ColorContrast;
import pilotlight.api.display.ControllerFunction.Colors;
import pilotlight.api.display.ControllerFunction.CommandLock;
import pilotlight.api.display.ControllerFunction.Gamma;
import pilotlight.api.display.ControllerFunction.MasterCurrent;
import pilotlight.api.display.ControllerFunction.Mode;
import pilotlight.api.display.ControllerFunction.PartialDisplay;
import pilotlight.api.display.ControllerFunction.Scroll;
import pilotlight.api.graphics.ColorDepth;
import pilotlight.api.graphics.Frame;

/** The controllers' functions, as service calls and as settings. */
class FunctionsTest {
  private static final String DESIGNS = "pilotlight.driver.tests.Rig#DESIGNS";

  @ParameterizedTest
  @FieldSource(DESIGNS)
  void contrastAndMasterCurrentMultiply(String model) throws IOException {
    try (Rig rig = new Rig(model)) {
      Frame frame = rig.showNoise(1);
      assertThat(rig.module().drive()).isCloseTo(1, within(1e-9));
      rig.display.setContrast(0.5);
      assertThat(rig.module().drive()).isCloseTo(0.5, within(0.01));
      rig.display.apply(new MasterCurrent(4));
      assertThat(rig.module().drive()).isCloseTo(0.125, within(0.01));
      assertThat(rig.display.emission().drive()).isEqualTo(0.125);
      rig.edit("master.current = 8");
      assertThat(rig.module().drive()).isCloseTo(0.25, within(0.01));
      rig.assertShows(frame);
    }
  }

  @ParameterizedTest
  @FieldSource(DESIGNS)
  void theLeastContrastStillGivesLightAndTooMuchIsFull(String model) throws IOException {
    try (Rig rig = new Rig(model)) {
      rig.showNoise(1);
      rig.display.setContrast(0.001);
      assertThat(rig.module().drive()).isPositive();
      rig.display.setContrast(7);
      assertThat(rig.module().drive()).isCloseTo(1, within(1e-9));
    }
  }

  @ParameterizedTest
  @FieldSource(DESIGNS)
  void modesChangeTheGlassAndLeaveTheRam(String model) throws IOException {
    try (Rig rig = new Rig(model, "mode = inverse")) {
      Frame frame = new Frame(rig.display.geometry().size());
      frame.set(0, 0, 0xFFFFFF);
      rig.display.show(frame);
      assertThat(rig.module().picture().pixels()).startsWith(0, 0xFFFFFF);
      assertThat(rig.display.emission().duty()).startsWith(1.0).endsWith(0.0);
      rig.display.apply(Mode.ALL_ON);
      assertThat(rig.module().picture().pixels()).containsOnly(0xFFFFFF);
      assertThat(rig.display.emission().duty()).containsOnly(1.0);
      rig.display.apply(Mode.ALL_OFF);
      assertThat(rig.module().picture().pixels()).containsOnly(0);
      rig.display.apply(Mode.NORMAL);
      rig.assertShows(frame);
    }
  }

  @ParameterizedTest
  @FieldSource(DESIGNS)
  void noGammaMakesAGreyVanishOrEqualItsNeighbour(String model) throws IOException {
    try (Rig rig = new Rig(model)) {
      rig.showNoise(1);
      List<Integer> usual = rig.module().pulseWidths();
      for (int tenths = 3; tenths <= 30; tenths++) {
        rig.display.apply(new Gamma(tenths / 10.0));
        List<Integer> widths = rig.module().pulseWidths();
        assertThat(widths.subList(1, widths.size())).isSorted().doesNotHaveDuplicates();
        assertThat(widths.get(2)).isGreaterThanOrEqualTo(usual.get(2));
        double top = widths.get(widths.size() - 1);
        assertThat(widths.get(2) / top)
            .isGreaterThanOrEqualTo(usual.get(2) / (double) usual.get(usual.size() - 1));
        assertThat(rig.display.emission().duty())
            .isEqualTo(widths.stream().map(width -> width / top).toList());
      }
    }
  }

  @ParameterizedTest
  @FieldSource(DESIGNS)
  void aHigherGammaDarkensTheMiddleGreysUntilItsKeyIsRemoved(String model) throws IOException {
    try (Rig rig = new Rig(model)) {
      rig.showNoise(1);
      List<Integer> usual = rig.module().pulseWidths();
      int middle = usual.size() / 2;
      double share = rig.display.emission().duty().get(middle);
      rig.edit("gamma = 2.5");
      // A longer table lengthens the row's period with it, so the share is what one sees.
      List<Integer> bent = rig.module().pulseWidths();
      assertThat(bent.get(middle) / (double) bent.get(bent.size() - 1)).isLessThan(0.8 * share);
      rig.edit();
      assertThat(rig.module().pulseWidths()).isEqualTo(usual);
    }
  }

  @ParameterizedTest
  @FieldSource(DESIGNS)
  void aSleepingPanelTakesFramesAndWakesWithTheNewest(String model) throws IOException {
    try (Rig rig = new Rig(model)) {
      rig.showNoise(1);
      rig.display.setAwake(false);
      Frame newest = rig.showNoise(2);
      rig.passAlive(25);
      assertThat(rig.module().isLit()).isFalse();
      assertThat(rig.display.emission().drive()).isZero();
      rig.display.setAwake(true);
      rig.assertShows(newest);
    }
  }

  @Test
  void everyGammaGivesTheColourChipStepsOfTwoOrMore() throws IOException {
    try (Rig rig = new Rig(Rig.COLOR)) {
      rig.showNoise(1);
      for (int hundredths = 30; hundredths <= 300; hundredths++) {
        rig.display.apply(new Gamma(hundredths / 100.0));
        List<Integer> widths = rig.module().pulseWidths();
        assertThat(
                IntStream.range(2, 64)
                    .map(level -> widths.get(level) - widths.get(level - 1))
                    .min()
                    .orElseThrow())
            .as("the least step at %d hundredths", hundredths)
            .isGreaterThanOrEqualTo(2);
      }
    }
  }

  @Test
  void secretFramesAreShownButNotCounted() throws IOException {
    try (Rig rig = new Rig(Rig.YELLOW)) {
      rig.showNoise(1);
      double bytes = rig.metric("bus_bytes");
      rig.display.setSecret(true);
      rig.assertShows(rig.showNoise(2));
      assertThat(List.of(rig.metric("frames"), rig.metric("bus_bytes")))
          .containsExactly(1.0, bytes);
      rig.display.setSecret(false);
      rig.showNoise(3);
      assertThat(rig.metric("frames")).isEqualTo(2);
      assertThat(rig.metric("bus_bytes")).isGreaterThan(bytes);
    }
  }

  @Test
  void eachColourHasItsContrastAndDimmingKeepsTheBalance() throws IOException {
    try (Rig rig = new Rig(Rig.COLOR, "color.contrast = 200, 100, 0")) {
      Frame white = new Frame(rig.display.geometry().size());
      Arrays.fill(white.pixels(), 0xFFFFFF);
      rig.display.show(white);
      assertThat(rig.module().glass().get(0, 0))
          .as("no blue")
          .matches(rgb -> (rgb & 0xFF) == 0 && rgb >> 16 > 0);
      rig.display.apply(new ColorContrast(40, 100, 200));
      rig.display.setContrast(0.5);
      assertThat(rig.module().register(0xC1)).as("A is blue").containsExactly(100, 50, 20);
    }
  }

  @ParameterizedTest
  @CsvSource({"false, 8, 23", "true, 40, 55"})
  void partialDisplayLightsOnlyItsRows(boolean mirrored, int first, int last) throws IOException {
    try (Rig rig = new Rig(Rig.YELLOW, "partial.rows = 8-23", "mirror.y = " + mirrored)) {
      Frame white = new Frame(rig.display.geometry().size());
      Arrays.fill(white.pixels(), 0xFFFFFF);
      rig.display.show(white);
      Frame seen = rig.module().picture();
      assertThat(IntStream.range(0, 64).filter(y -> seen.get(5, y) != 0))
          .isEqualTo(IntStream.rangeClosed(first, last).boxed().toList());
      rig.display.apply(new PartialDisplay(0, 63));
      rig.assertShows(white);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {Rig.WIDE, Rig.YELLOW, Rig.COLOR})
  void aLockedControllerIgnoresNoiseButNotItsDriver(String model) throws IOException {
    try (Rig rig = new Rig(model)) {
      Frame frame = rig.showNoise(1);
      rig.display.apply(new CommandLock(true));
      rig.module().noise(false, 0xAE);
      rig.assertShows(frame);
      rig.display.setContrast(0.5);
      rig.assertShows(rig.showNoise(2));
      rig.passAlive(11);
      assertThat(rig.module().isLocked()).isTrue();
      rig.display.apply(new CommandLock(false));
      assertThat(rig.module().isLocked()).isFalse();
      rig.display.apply(new CommandLock(true));
      rig.display.close();
      assertThat(rig.module().isLit()).isFalse();
    }
  }

  @Test
  void theColourDepthChangesUnderAPicture() throws IOException {
    try (Rig rig = new Rig(Rig.COLOR)) {
      Frame frame = rig.showNoise(1);
      for (ColorDepth depth : List.of(ColorDepth.RGB_262K, ColorDepth.RGB_65K)) {
        rig.display.apply(new Colors(depth));
        assertThat(rig.display.geometry().glass().depth()).isEqualTo(depth);
        rig.assertShows(frame);
      }
    }
  }

  @Test
  void aBandScrollsAndThePictureIsWholeAgainWhenItStops() throws IOException {
    try (Rig rig = new Rig(Rig.COLOR)) {
      rig.showNoise(1);
      rig.display.apply(new Scroll(Scroll.Direction.RIGHT, 80, 16, Scroll.Speed.SLOW));
      assertThat(rig.module().register(0x96)).containsExactly(1, 80, 16, 0, 2);
      Frame frame = rig.showNoise(2);
      rig.passAlive(11);
      assertThat(rig.module().isScrolling()).isTrue();
      rig.display.apply(new Scroll(Scroll.Direction.NONE, 0, 0, Scroll.Speed.NORMAL));
      assertThat(rig.module().isScrolling()).isFalse();
      rig.assertShows(frame);
    }
  }

  @Test
  void aScrollFollowsAMirroredGlass() throws IOException {
    try (Rig rig =
        new Rig(
            Rig.COLOR, "scroll = right", "scroll.rows = 0-9", "mirror.x = on", "mirror.y = on")) {
      rig.showNoise(1);
      assertThat(rig.module().register(0x96)).containsExactly(0xFF, 86, 10, 0, 1);
    }
  }

  @Test
  void whatAControllerLacksIsRefusedByNameAndChangesNothing() throws IOException {
    try (Rig rig = new Rig(Rig.OLD)) {
      Frame frame = rig.showNoise(1);
      assertThatThrownBy(() -> rig.display.apply(new CommandLock(true)))
          .isInstanceOf(UnsupportedOperationException.class)
          .hasMessage("the SSD1325 of the NHD-2.7-12864UCY3 has no command lock.");
      assertThatThrownBy(() -> rig.display.apply(new Gamma(Double.NaN)))
          .isInstanceOf(IllegalArgumentException.class);
      assertThatThrownBy(() -> rig.display.setContrast(Double.NaN))
          .isInstanceOf(IllegalArgumentException.class);
      rig.passAlive(11);
      rig.assertShows(frame);
    }
  }

  @ParameterizedTest
  @CsvSource({"right, normal, 70", "left, normal, 50", "left, slow, 55"})
  void theGlassShowsTheBandMove(String way, String speed, int x) throws IOException {
    try (Rig rig =
        new Rig(Rig.COLOR, "scroll = " + way, "scroll.speed = " + speed, "scroll.rows = 80-95")) {
      Frame frame = new Frame(rig.display.geometry().size());
      frame.set(60, 79, 0xFFFFFF);
      frame.set(60, 80, 0xFFFFFF);
      rig.display.show(frame);
      rig.pass(Duration.ofMillis(200));
      int[] light = rig.module().glass().pixels();
      assertThat(IntStream.range(0, light.length).filter(i -> light[i] != 0))
          .containsExactly(79 * 128 + 60, 80 * 128 + x);
    }
  }
}
