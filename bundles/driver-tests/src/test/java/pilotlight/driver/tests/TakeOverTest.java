package pilotlight.driver.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import pilotlight.api.display.ControllerFunction;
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
  void aStarvedSuccessorFindsTheGlassLit() throws IOException {
    try (Rig rig = new Rig(Rig.YELLOW)) {
      Frame frame = rig.showNoise(1);
      rig.time.starve();

      rig.display.park();
      rig.pass(Duration.ofSeconds(25));
      rig.startDriver();
      rig.pass(Duration.ofSeconds(20));

      rig.assertShows(frame);
      assertThat(rig.module().history().switchOffs()).isZero();
      rig.pass(Duration.ofSeconds(16));
      assertThat(rig.module().isLit()).as("a minute after the last picture").isFalse();
    }
  }

  @Test
  void aStarvedProcessGetsLongerToRedrawOnlyAroundASwap() throws IOException {
    try (Rig rig = new Rig(Rig.YELLOW)) {
      Frame frame = rig.showNoise(1);
      rig.time.starve();
      rig.passAlive(130);

      rig.pass(Duration.ofMillis(5100));
      assertThat(rig.module().isLit()).isFalse();

      rig.passAlive(2);
      rig.display.bundlesChanged();
      rig.pass(Duration.ofSeconds(30));
      rig.assertShows(frame);

      rig.time.idle();
      rig.pass(Duration.ofSeconds(5));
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
      rig.display.apply(new MasterCurrent(4));
      rig.display.park();
      rig.startDriver();
      rig.display.apply(new MasterCurrent(16));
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

  @ParameterizedTest
  @MethodSource("oneFunctionOfEachKind")
  void anAppliedFunctionOutlastsSwapsUntilTheSettingsChange(
      String model, ControllerFunction function) throws IOException {
    try (Rig rig = new Rig(model)) {
      rig.showNoise(1);
      List<String> plain = healing(rig);
      rig.display.apply(function);
      List<String> tuned = healing(rig);
      for (int swaps = 0; swaps < 2; swaps++) {
        rig.display.park();
        rig.startDriver();
        rig.showNoise(1);
      }
      assertThat(healing(rig)).isEqualTo(tuned).isNotEqualTo(plain);
      rig.edit("reset.wait = 1s");
      rig.display.park();
      rig.startDriver();
      rig.showNoise(1);
      assertThat(healing(rig)).isEqualTo(plain);
    }
  }

  static Stream<Arguments> oneFunctionOfEachKind() {
    return Stream.of(
        Arguments.of(Rig.OLD, Mode.INVERSE),
        Arguments.of(Rig.OLD, new MasterCurrent(8)),
        Arguments.of(Rig.WIDE, new Gamma(2.2)),
        Arguments.of(Rig.WIDE, new PartialDisplay(8, 23)),
        Arguments.of(Rig.WIDE, new CommandLock(true)),
        Arguments.of(Rig.COLOR, new ColorContrast(10, 20, 30)),
        Arguments.of(Rig.COLOR, new Colors(ColorDepth.RGB_262K)),
        Arguments.of(Rig.COLOR, new Scroll(Scroll.Direction.LEFT, 8, 16, Scroll.Speed.SLOW)));
  }

  /** Returns the commands of the next refresh, which are all that the driver wants of the chip. */
  private static List<String> healing(Rig rig) {
    rig.module().takeEvents();
    rig.passAlive(10);
    return rig.module().takeEvents();
  }
}
