package pilotlight.compositor.loop;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.api.RefusedException;
import pilotlight.api.graphics.Point;
import pilotlight.api.touch.Touch.Phase;
import pilotlight.foundation.touch.Calibratable.Sample;
import pilotlight.foundation.touch.RawTouch;

class CalibrationTest {
  private static final String SCREEN =
      """
      tags: {level: {topic: level}}
      alarms: [{id: low, when: {tag: level, below: 10}, text: Level low}]
      pages:
        - id: main
          widgets:
            - {type: button, text: Stop, box: [0, 0, 60, 30], action: {publish: t, payload: stop}}
            - {type: button, text: Reset, access: chief, box: [64, 0, 60, 30], action: {publish: t, payload: reset}}
      """;
  private static final Point ANYWHERE = new Point(900, 900);

  @TempDir Path folder;
  private Rig panel;

  @BeforeEach
  void showAScreen() throws Exception {
    panel = new Rig(folder, Rig.GREY, "keys = true").show(SCREEN);
  }

  @Test
  void eachCrossIsWhereItsSampleSaysAndThenWhatWasShownComesBack() throws RefusedException {
    int[] before = panel.command("text", "Hello").glass();
    panel.command("calibrate", "");
    assertThat(panel.state("showing")).isEqualTo("calibration");

    for (int corner = 0; corner < 4; corner++) {
      Point cross = cross();
      press(cross.x(), cross.y());
    }

    assertThat(panel.sensor.samples).allMatch(it -> it.raw().equals(it.target()));
    assertThat(panel.sensor.samples.stream().map(Sample::target).distinct())
        .containsExactly(new Point(7, 7), new Point(120, 7), new Point(120, 56), new Point(7, 56));
    assertThat(panel.told("calibration", "detail")).containsExactly(null, "the settings");
    assertOver(panel.run(ofSeconds(2)), "started", "stored");
    assertThat(panel.glass()).isEqualTo(before);
  }

  @Test
  void aDoubleTapACancelledFingerAndATouchInTheDarkCountForNothing() throws RefusedException {
    panel.command("calibrate", "");
    press(1, 1);
    Point second = cross();

    raw(Phase.DOWN, ANYWHERE).raw(Phase.UP, ANYWHERE).panel.run(ofSeconds(1));
    raw(Phase.DOWN, ANYWHERE).raw(Phase.CANCEL, ANYWHERE).raw(Phase.UP, ANYWHERE);
    panel.command("contrast", "0");
    press(2, 2);
    panel.command("contrast", "auto").run(ofSeconds(2));

    assertThat(cross()).isEqualTo(second);
  }

  @Test
  void touchesThatTheSensorRefusesAreToldOnTheGlassAndInAnEvent() throws RefusedException {
    int[] words = panel.command("text", "Nicht kalibriert").glass();
    panel.show("locale: de\n" + SCREEN).command("calibrate", "");
    panel.sensor.refusesSamples = true;

    IntStream.range(0, 4).forEach(corner -> press(1, 1));

    assertThat(panel.glass()).isEqualTo(words);
    assertThat(panel.told("calibration", "detail")).endsWith("implausible");
    assertOver(panel.run(ofSeconds(2)), "started", "failed");
  }

  @Test
  void itTimesOutHoweverOftenItIsAskedFor() throws RefusedException {
    for (int second = 0; second < 17; second += 4) {
      panel.command("calibrate", "").run(ofSeconds(second < 16 ? 4 : 1));
    }

    assertOver(panel, "started", "failed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"command", "key", "rotation", "swap", "sensor"})
  void itIsCancelled(String how) throws RefusedException {
    panel.command("calibrate", "").run(ofSeconds(1));

    switch (how) {
      case "command" -> panel.command("calibrate", "off");
      case "key" -> panel.command("key", "enter");
      case "rotation" -> panel.mount(Rig.GREY, "rotation = 180");
      case "swap" -> panel.swapCompositor();
      default -> panel.services.touchscreens().remove(panel.sensor);
    }

    assertOver(panel.run(ofMillis(100)), "started", "cancelled");
  }

  @Test
  void anAlarmsBannerStaysInSightAndATouchOnItsWayPressesNothing() throws RefusedException {
    int[] banner = Arrays.copyOf(panel.publish("level", "5").run(ofMillis(980)).glass(), 13 * 128);

    panel.command("calibrate", "").run(ofMillis(980));
    assertThat(Arrays.copyOfRange(panel.glass(), 14 * 128, 27 * 128)).isEqualTo(banner);
    panel.tap(30, 20);

    assertThat(panel.plant.received).isEmpty();
    assertThat(panel.told("alarm", "state")).hasSize(1);
  }

  @Test
  void aStrayTouchOffersItAndOnlyALongPressAccepts() {
    int[] page = panel.glass();
    stray();
    assertThat(panel.glass()).isNotEqualTo(page);

    press(900, 900);
    assertThat(panel.told("calibration", "change")).containsExactly("needed");
    raw(Phase.DOWN, ANYWHERE).panel.run(ofSeconds(3));
    raw(Phase.UP, ANYWHERE);

    assertThat(cross()).isEqualTo(new Point(7, 7));
    assertOver(panel.run(ofSeconds(17)), "needed", "started", "failed");
  }

  @Test
  void theOfferGoesWithATapInRangeOrInTimeAndDoesNotComeBackAtOnce() {
    int[] page = panel.glass();
    stray();
    press(1, 1);
    assertThat(stray().glass()).isEqualTo(page);
    assertOver(panel.run(ofSeconds(30)), "needed");

    stray().run(ofSeconds(10));

    assertThat(panel.glass()).isEqualTo(page);
    assertOver(panel, "needed", "needed");
  }

  @Test
  void withPinsOnlyACommandStartsItAndNotOverAPinPad() throws RefusedException {
    panel.configure("pin.chief = 4711");
    assertOver(stray(), "needed");

    panel.run(ofSeconds(30)).tap(90, 15);
    assertOver(stray(), "needed");
    assertThatThrownBy(() -> panel.command("calibrate", "")).hasMessageContaining("a PIN");
  }

  @Test
  void aPanelWithoutTouchRefuses() {
    panel.services.touchscreens().remove(panel.sensor);

    assertThatThrownBy(() -> panel.command("calibrate", "")).hasMessageContaining("no touch");
  }

  private Rig stray() {
    panel.sensor.onStray.run();
    return panel.run(ofMillis(100));
  }

  private void press(int x, int y) {
    panel.run(ofMillis(500));
    raw(Phase.DOWN, new Point(x, y)).raw(Phase.UP, new Point(x, y));
  }

  private CalibrationTest raw(Phase phase, Point at) {
    panel.sensor.measurer.accept(new RawTouch(phase, at, at.equals(ANYWHERE)));
    panel.run(ofMillis(50));
    return this;
  }

  /** Returns the centre of what is lit above and below the words. */
  private Point cross() {
    int[] glass = panel.glass();
    List<Integer> lit =
        IntStream.range(0, glass.length)
            .filter(i -> (i < 14 * 128 || i >= 50 * 128) && (glass[i] & 0xFFFFFF) != 0)
            .boxed()
            .toList();
    assertThat(lit).hasSize(21);
    return new Point(lit.get(10) % 128, lit.get(10) / 128);
  }

  private static void assertOver(Rig rig, Object... changes) {
    assertThat(rig.told("calibration", "change")).containsExactly(changes);
    assertThat(rig.sensor.measurer).isNull();
    assertThat(rig.state("showing")).isNotEqualTo("calibration");
  }
}
