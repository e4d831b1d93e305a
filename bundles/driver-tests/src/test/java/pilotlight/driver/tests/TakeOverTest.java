package pilotlight.driver.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pilotlight.api.graphics.Frame;
import pilotlight.api.transport.Bus;

/** A driver is replaced under a running panel. */
class TakeOverTest {
  private static final String EVERY_BUS =
      "pilotlight.driver.tests.EveryPanelTest#everyDesignAndBus";

  @ParameterizedTest
  @MethodSource(EVERY_BUS)
  void aSuccessorGoesOnWithoutAResetADarkMomentOrAFlash(String model, Bus bus) throws IOException {
    try (Rig rig = new Rig(model, "bus = " + bus)) {
      Frame frame = rig.showNoise(1);
      rig.display.setContrast(0.3);
      rig.display.park();
      rig.pass(Duration.ofSeconds(4));
      rig.startDriver();
      rig.pass(Duration.ofMillis(500));
      rig.assertShows(frame);
      assertThat(rig.module().drive()).isCloseTo(0.3, within(0.02));
      Frame next = rig.showNoise(2);
      rig.passAlive(6);
      rig.assertShows(next);
      assertThat(rig.module().history().resets()).isOne();
      assertThat(rig.module().history().switchOffs()).isZero();
    }
  }

  @ParameterizedTest
  @MethodSource(EVERY_BUS)
  void withoutASuccessorTheGlassGoesDarkAfterFiveSeconds(String model, Bus bus) throws IOException {
    try (Rig rig =
        new Rig(model, "bus = " + bus, "gpio.cs = CS", "lock = " + !model.equals(Rig.OLD))) {
      Frame frame = rig.showNoise(1);
      rig.display.park();
      rig.pass(Duration.ofMillis(4900));
      rig.assertShows(frame);
      rig.pass(Duration.ofMillis(200));
      assertThat(rig.module().isLit()).isFalse();
      rig.startDriver();
      rig.assertShows(rig.showNoise(2));
    }
  }

  @Test
  void successorsThatShowNothingCannotKeepAFrozenPictureLit() throws IOException {
    try (Rig rig = new Rig(Rig.YELLOW)) {
      rig.showNoise(1);
      for (int swaps = 0; swaps < 3; swaps++) {
        rig.display.park();
        rig.startDriver();
        rig.passAlive(2);
      }
      assertThat(rig.module().isLit()).isFalse();
    }
  }

  @Test
  void aSleepingPanelStaysAsleep() throws IOException {
    try (Rig rig = new Rig(Rig.YELLOW)) {
      rig.showNoise(1);
      rig.display.setAwake(false);
      rig.display.park();
      rig.startDriver();
      Frame frame = rig.showNoise(2);
      assertThat(rig.module().isLit()).isFalse();
      rig.display.setAwake(true);
      rig.assertShows(frame);
      assertThat(rig.module().history().resets()).isOne();
    }
  }

  @Test
  void whatASuccessorIsToldBeatsWhatItInherits() throws IOException {
    try (Rig rig = new Rig(Rig.YELLOW)) {
      rig.showNoise(1);
      rig.display.setContrast(0.3);
      rig.display.park();
      rig.startDriver();
      rig.display.setContrast(1);
      rig.showNoise(2);
      assertThat(rig.module().drive()).isCloseTo(1, within(1e-9));
    }
  }

  @Test
  void aScrollingBandSurvivesASwapUnharmed() throws IOException {
    try (Rig rig = new Rig(Rig.COLOR, "scroll = left", "scroll.rows = 0-15")) {
      Frame frame = rig.showNoise(1);
      rig.display.park();
      rig.startDriver();
      rig.pass(Duration.ofSeconds(1));
      rig.assertShows(frame);
      assertThat(rig.module().isScrolling()).isTrue();
    }
  }

  @Test
  void aDriverThatHasEndedSendsNothingMore() throws IOException {
    try (Rig rig = new Rig(Rig.YELLOW)) {
      Frame frame = rig.showNoise(1);
      rig.display.park();
      assertThatThrownBy(() -> rig.showNoise(2)).isInstanceOf(IOException.class);
      rig.assertShows(frame);
    }
  }
}
