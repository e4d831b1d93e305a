package pilotlight.touch.ft5426;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.api.RefusedException;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Rotation;
import pilotlight.api.health.Check.Status;
import pilotlight.api.touch.Gesture;
import pilotlight.api.touch.Touch;
import pilotlight.api.touch.TouchListener;
import pilotlight.testkit.FakeTime;

class SensorTest {
  private static final String POLLED = "i2c.device=bus";

  @Test
  void tenFingersAreFollowedByIdWhileTheirSlotsShift() throws RefusedException {
    Rig rig = new Rig();
    IntStream.range(0, 10).forEach(id -> rig.press(id, 10 * id, id));
    assertThat(rig.heard.fingers()).hasSize(10).endsWith("DOWN 9 90,9");
    rig.heard.touches.clear();

    rig.release(0).release(4).press(9, 91, 9);

    assertThat(rig.heard.fingers()).containsExactly("UP 0 0,0", "UP 4 40,4", "MOVE 9 91,9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          invert.x=no                                | R0   | 127 | 63  | 127,63
          invert.x=yes                               | R0   | 10  | 20  | 117,20
          invert.y=yes                               | R0   | 10  | 20  | 10,43
          swap.xy=yes                                | R0   | 20  | 100 | 100,20
          swap.xy=yes invert.x=yes range.y=0-511     | R0   | 20  | 0   | 127,20
          range.x=0-511 range.y=255                  | R0   | 511 | 128 | 127,32
          range.x=100..355                           | R0   | 100 | 0   | 0,0
          invert.x=no                                | R90  | 127 | 0   | 0,0
          invert.x=no                                | R180 | 10  | 20  | 117,43
          invert.x=no                                | R270 | 0   | 0   | 63,0
          """)
  void aPointGoesThroughRangeSwapInversionAndRotation(
      String settings, Rotation rotation, int x, int y, String expected) throws RefusedException {
    Rig rig = new Rig(settings.split(" "));
    rig.sensor.orient(Heard.turned(rotation));

    rig.pass(300).press(0, x, y);

    assertThat(rig.heard.fingers()).containsExactly("DOWN 0 " + expected);
    assertThat(rig.heard.touches.get(0).raw()).isEqualTo(new Point(x, y));
  }

  @Test
  void aTouchBeyondTheRangePressesNothingAndSaysWhatToSet() throws RefusedException {
    Rig rig = new Rig().tap(400, 200).pass(500);

    assertThat(rig.heard.touches).isEmpty();
    assertThat(rig.health().detail()).contains("range.x, range.y: a touch at 400,200 is outside");

    rig.sensor.configure(Heard.settings("range.x=0-511", "range.y=0-255"));
    rig.pass(300).tap(400, 200);

    assertThat(rig.heard.fingers()).containsExactly("DOWN 0 100,50", "UP 0 100,50");
    assertThat(rig.health().detail()).endsWith("last raw point 400,200");
  }

  @Test
  void neitherHealthNorMetricsTellOfThePressesOfAPin() throws RefusedException {
    Rig rig = new Rig().tap(10, 20).pass(500);

    rig.sensor.setSecret(true);
    rig.tap(70, 30).pass(500);

    assertThat(rig.counted("presses")).isOne();
    assertThat(rig.counted("gestures")).isOne();
    assertThat(rig.heard.fingers()).endsWith("UP 0 70,30");
    assertThat(rig.health().detail()).endsWith("last raw point 10,20");
  }

  @Test
  void anUntouchedChipIsReadEveryTwoSecondsWithAnInterruptLine() throws RefusedException {
    Rig rig = new Rig();
    rig.reads = 0;

    rig.pass(10_000);

    assertThat(rig.reads).isBetween(5, 6);
    assertThat(rig.health().detail()).isEqualTo("chip 54, firmware 01, vendor 79, on interrupt");
  }

  @Test
  void withoutTheLineOnlyTheHeaderIsPolled() throws RefusedException {
    Rig rig = new Rig(POLLED);
    rig.bytesRead = 0;

    rig.pass(3000);
    assertThat(rig.bytesRead).isEqualTo(100 * 3);

    assertThat(rig.tap(3, 4).pass(500).heard.events()).containsExactly("tap 3,4");
  }

  @Test
  void aDeadInterruptLineIsReportedAndPollingTakesOver() throws RefusedException {
    Rig rig = new Rig();
    rig.interruptWireIsCut = true;

    rig.press(0, 9, 9).pass(2200).release(0).pass(500);
    rig.heard.touches.clear();
    rig.tap(3, 4);

    assertThat(rig.heard.fingers()).containsExactly("DOWN 0 3,4", "UP 0 3,4");
    assertThat(rig.health().detail()).contains("gpio.int: a finger came without an interrupt");
  }

  @Test
  void oneFailedReadDoesNotEndAPress() throws RefusedException {
    Rig rig = new Rig().press(0, 5, 5);

    rig.bus.failCalls(0, 1);
    rig.pass(50).release(0);

    assertThat(rig.heard.fingers()).containsExactly("DOWN 0 5,5", "UP 0 5,5");
    assertThat(rig.counted("errors")).isOne();
  }

  @Test
  void aBusThatStopsAnsweringCancelsTheFingerAndIsRegainedWithAReset() throws RefusedException {
    Rig rig = new Rig("gpio.reset=GPIO4").press(0, 5, 5);

    rig.bus.setMissing(true);
    rig.pass(60_000);
    assertThat(rig.health().status()).isEqualTo(Status.FAULT);
    assertThat(rig.health().detail()).startsWith("pilotlight.ft5426-main.cfg: i2c.device: ");

    rig.bus.setMissing(false);
    rig.pass(5000).release(0).pass(500);
    assertThat(rig.heard.fingers()).containsExactly("DOWN 0 5,5", "CANCEL 0 5,5");
    assertThat(rig.health().status()).isEqualTo(Status.OK);
    assertThat(rig.chip.resets()).isEqualTo(2);

    assertThat(rig.tap(7, 7).pass(500).heard.events()).containsExactly("tap 7,7");
  }

  @Test
  void aSuccessorNeitherResetsTheChipNorTakesOverAHeldFinger() throws RefusedException {
    Rig rig = new Rig("gpio.reset=GPIO4").press(0, 5, 5);

    rig.start(rig.sensor.close().orElseThrow(), true);
    rig.release(0).pass(500);

    assertThat(rig.heard.fingers()).containsExactly("DOWN 0 5,5", "CANCEL 0 5,5");
    assertThat(rig.heard.gestures).isEmpty();
    assertThat(rig.chip.resets()).isOne();
    assertThat(rig.chip.timesResetFloated()).isZero();
  }

  @Test
  void aNewTransportResetsTheChipSinceTheOldOneReleasedItsLine() throws RefusedException {
    Rig rig = new Rig("gpio.reset=GPIO4");

    rig.transport = rig.simulator;
    rig.sensor.hurry(); // The simulator's own waits take real time.
    rig.pass(1000);

    assertThat(rig.chip.timesResetFloated()).isOne();
    assertThat(rig.chip.resets()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"gpio.int=GPIO5, false", "gpio.int=GPIO5, true", "gpio.reset=GPIO5, false"})
  void aGpioChipThatGoesIsAFaultAndNoCauseToSpin(String line, boolean deaf) throws Exception {
    Rig rig = new Rig(POLLED, line);
    rig.interruptWireIsCut = deaf;
    rig.press(0, 9, 9).pass(2200).release(0).pass(500);

    rig.gpioChipIsGone = true;
    rig.pass(2100);
    rig.reads = 0;
    for (int second = 0; second < 20; second++) {
      assertThat(rig.pass(1000).health().status()).isEqualTo(Status.FAULT);
    }
    assertThat(rig.health().detail()).contains("GPIO5: no such device");
    assertThat(rig.reads).isZero();
    assertThat(rig.counted("errors")).isLessThan(30);

    rig.gpioChipIsGone = false;
    assertThat(rig.pass(5000).health().status()).isEqualTo(Status.OK);
  }

  @Test
  void aFingerBehindTheSlotOfALiftedOneStaysDown() throws RefusedException {
    Rig rig = new Rig().press(0, 5, 5).press(1, 50, 5).release(0).pass(500);

    assertThat(rig.heard.fingers()).containsExactly("DOWN 0 5,5", "DOWN 1 50,5", "UP 0 5,5");
  }

  @Test
  void turningThePictureUnderAFingerCancelsIt() throws RefusedException {
    Rig rig = new Rig().press(0, 5, 5);

    rig.sensor.orient(Heard.turned(Rotation.R180));
    rig.pass(100).release(0).pass(500);

    assertThat(rig.heard.fingers()).containsExactly("DOWN 0 5,5", "CANCEL 0 5,5");
  }

  @Test
  void somethingLeftOnTheGlassIsGivenUpAfterAMinute() throws RefusedException {
    Rig rig = new Rig().press(0, 5, 5).pass(61_000).press(1, 50, 5).release(1).release(0);

    assertThat(rig.heard.fingers())
        .containsExactly("DOWN 0 5,5", "CANCEL 0 5,5", "DOWN 1 50,5", "UP 1 50,5");
  }

  @Test
  void aNewAddressAppliesLive() throws RefusedException {
    Rig rig = new Rig("i2c.address=0x39");
    assertThat(rig.health().detail()).contains("i2c.address: nothing answers at 0x39");

    rig.sensor.configure(Heard.settings());

    assertThat(rig.pass(100).health().status()).isEqualTo(Status.OK);
  }

  @Test
  void aListenerThatThrowsDoesNotSilenceTheOthers() throws RefusedException {
    Rig rig = new Rig();
    rig.sensor.listen(
        new TouchListener() {
          @Override
          public void touched(Touch touch) {
            throw new IllegalStateException("broken");
          }

          @Override
          public void gestured(Gesture gesture) {}
        });

    assertThat(rig.tap(1, 2).pass(500).heard.events()).containsExactly("tap 1,2");
  }

  @Test
  void aTransportThatStaysAwayIsAFaultAndAStuckThreadAStall() throws RefusedException {
    FakeTime time = new FakeTime();
    Sensor sensor = new Sensor(Heard.settings(), false, name -> Optional.empty(), keys -> {}, time);

    time.advance(sensor.step());
    assertThat(sensor.probe().checks().get(0).status()).isEqualTo(Status.OK);

    sensor.step();
    assertThat(sensor.probe().checks().get(0).detail()).contains("transport: sim is not running");

    time.starve();
    time.advance(Duration.ofMinutes(1));
    assertThat(sensor.probe().checks().get(0).status()).isEqualTo(Status.FAULT);

    time.idle();
    time.advance(Duration.ofMinutes(1));
    assertThat(sensor.probe().checks().get(0).status()).isEqualTo(Status.STALLED);
  }

  @ParameterizedTest
  @ValueSource(strings = {POLLED, "gpio.int=GPIO5"})
  void aChipThatGivesOnlyFfIsResetAndStaysAFaultUntilItMakesSense(String wiring)
      throws RefusedException {
    Rig rig = new Rig(wiring, "gpio.reset=GPIO4");
    rig.chipHasHung = true;
    rig.pass(7000);
    for (int second = 0; second < 20; second++) {
      assertThat(rig.pass(1000).health().status()).isEqualTo(Status.FAULT);
    }
    assertThat(rig.health().detail()).contains("answers only with FF");
    assertThat(rig.chip.resets()).isGreaterThan(2);
    rig.chipHasHung = false;
    assertThat(rig.pass(7000).health().status()).isEqualTo(Status.OK);
    assertThat(rig.tap(7, 7).pass(500).heard.events()).containsExactly("tap 7,7");
  }

  @Test
  void aSoundChipWhoseReportIsUndefinedUntilTheFirstTouchIsLeftRunning() throws RefusedException {
    Rig rig = new Rig(POLLED, "gpio.reset=GPIO4");
    rig.reportIsUndefined = true;
    rig.start(rig.sensor.close().orElseThrow(), false);
    assertThat(rig.pass(60_000).health().status()).isEqualTo(Status.OK);
    assertThat(rig.chip.resets()).isEqualTo(2);
    rig.reportIsUndefined = false;
    assertThat(rig.tap(7, 7).pass(500).heard.events()).containsExactly("tap 7,7");
  }
}
