package pilotlight.compositor.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pilotlight.foundation.keypad.PanelKey.ENTER;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.api.RefusedException;
import pilotlight.api.health.Metric;
import pilotlight.api.touch.Gesture;
import pilotlight.api.touch.Touch;
import pilotlight.testkit.Machine;

class AccessTest {
  private static final String SCREEN =
      """
      tags: {level: {topic: level}}
      alarms: [{id: low, when: {tag: level, below: 10}}]
      paging: {rotate: 1h}
      pages:
        - id: open
          widgets:
            - {type: button, text: Stop, access: supervisor, box: [0, 16, 60, 18], action: {publish: t, payload: stop}}
            - {type: button, text: Out, box: [0, 40, 60, 18], action: {logout: true}}
        - id: service
          access: supervisor
          widgets:
            - {type: value, tag: level, box: [64, 16, 60, 40]}
            - {type: button, text: Reset, box: [0, 16, 60, 18], action: {publish: t, payload: reset}}
      """;

  @TempDir Path folder;
  private Rig panel;

  @BeforeEach
  void showAGuardedScreen() throws Exception {
    panel =
        new Rig(
                folder,
                Rig.GREY,
                "pin.supervisor = 4711",
                "pin.guest = 1234",
                "keys = true",
                "shift.pixels = 0")
            .show(SCREEN);
    panel.events.clear();
  }

  /** Taps digits and then OK, on a pad that fills a glass of 128 by 64. */
  static Rig type(Rig rig, String digits) {
    for (char digit : digits.toCharArray()) {
      int place = "1234567890".indexOf(digit);
      rig.tap(10 + 21 * (place % 5), place < 5 ? 31 : 53);
    }
    return rig.tap(116, 53);
  }

  private Rig stop() {
    return panel.tap(30, 25);
  }

  private Rig logIn() {
    return type(stop(), "4711");
  }

  private boolean isLocked() {
    panel.plant.received.clear();
    return stop().plant.received.isEmpty();
  }

  @Test
  void noMetricMovesWhileAPinIsEntered() {
    stop();
    List<Metric> before = counters();
    int[] emptyPad = panel.glass();

    panel.tap(10, 31).tap(31, 31);
    assertThat(panel.glass()).isNotEqualTo(emptyPad);
    assertThat(counters()).isEqualTo(before);

    panel.tap(10, 8).run(Duration.ofSeconds(2)).publish("level", "5");
    assertThat(counters()).isNotEqualTo(before);
  }

  private List<Metric> counters() {
    return Stream.concat(panel.loop.metrics().stream(), panel.display.metrics().stream())
        .filter(metric -> metric.name().endsWith("_total"))
        .toList();
  }

  @Test
  void aControlActsOnlyAfterItsRolesPinAndEventsNameTheRole() {
    type(type(stop(), "1234"), "4711");
    assertThat(panel.plant.received).isEmpty();

    stop().publish("level", "5").tap(60, 5);

    assertThat(panel.plant.received).containsExactly("t stop");
    assertThat(panel.told("access", "change")).containsExactly("denied", "login");
    assertThat(panel.told("action", "role")).containsExactly("supervisor");
    assertThat(panel.told("alarm", "role")).containsExactly(null, "supervisor");
  }

  @ParameterizedTest
  @ValueSource(strings = {"idle", "logout", "new PIN", "swap"})
  void theRoleEnds(String how) throws RefusedException {
    logIn().run(Duration.ofSeconds(110));
    assertThat(isLocked()).isFalse();

    switch (how) {
      case "idle" ->
          panel.run(Duration.ofMinutes(1)).command("page", "open").run(Duration.ofMinutes(1));
      case "logout" -> panel.tap(30, 50);
      case "new PIN" -> panel.configure("pin.supervisor = 0815");
      default -> panel.swapCompositor();
    }

    assertThat(isLocked()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"command", "key", "swipe", "trigger", "timer"})
  void everyWayToAGuardedPageEndsAtItsLock(String how) throws RefusedException {
    switch (how) {
      case "command" -> panel.command("page", "service");
      case "key" -> panel.command("key", "next");
      case "swipe" -> panel.swipe(Gesture.Kind.SWIPE_LEFT, 80, 30);
      case "trigger" ->
          panel
              .show(SCREEN + "triggers: [{when: {tag: level, above: 90}, action: {page: service}}]")
              .publish("level", "50")
              .publish("level", "95");
      default -> panel.run(Duration.ofMinutes(61)).tap(100, 60);
    }
    assertThat(panel.state("page")).isEqualTo("service");
    int[] locked = panel.publish("level", "50").glass();

    assertThat(panel.publish("level", "77").glass()).isEqualTo(locked);
    assertThat(isLocked()).isTrue();
    assertThat(type(panel, "4711").tap(30, 25).plant.received).containsExactly("t reset");
    assertThat(panel.run(Duration.ofMinutes(2)).glass()).isEqualTo(locked);
  }

  @Test
  void theKeyCommandNeitherEntersAPinNorActsInAnothersRole() throws RefusedException {
    for (int i = 0; i < 6; i++) {
      panel.service.command("key", Rig.bytes("enter"));
    }
    assertThatThrownBy(() -> panel.settle().command("key", "next"))
        .hasMessageContaining("only at the panel");
    panel.command("key", "back");

    logIn();

    assertThatThrownBy(() -> panel.command("key", "enter")).hasMessageContaining("given a PIN");
    assertThat(panel.told("access", "change")).containsExactly("login");
    assertThat(panel.plant.received).isEmpty();
  }

  @Test
  void wrongTriesSlowDownAlsoAcrossAKill() throws RefusedException {
    type(type(type(stop(), "1"), "2"), "3").run(Duration.ofSeconds(5));
    type(panel, "4").kill();

    logIn();
    assertThat(panel.told("access", "change")).hasSize(4).containsOnly("denied");

    type(panel.run(Duration.ofSeconds(7)), "4711").kill();
    type(type(stop(), "1"), "4711");
    assertThat(panel.told("access", "change")).endsWith("login", "denied", "login");
  }

  @Test
  void theStoredCountsOfRelease020Open() throws Exception {
    Path stored =
        Machine.checkout().resolve("itests/src/test/fixtures/0.2.0/var/panels/main/wrong-pins");
    Files.copy(stored, panel.stored("wrong-pins"));

    panel.kill();
    logIn();
    assertThat(panel.told("access", "change")).isEmpty();

    type(panel.run(Duration.ofSeconds(7)), "4711");
    assertThat(panel.told("access", "change")).containsExactly("login");
  }

  @Test
  void nothingTellsOfTheTouchesThatEnterAPin() throws RefusedException {
    stop().events.clear();
    byte[] screenshot = panel.ask("screenshot").png();
    assertThat(panel.sensor.secret).isTrue();
    assertThat(panel.state("private")).isEqualTo(true);

    int[] untouched = panel.glass();
    assertThat(panel.touch(Touch.Phase.DOWN, 73, 31).glass()).isEqualTo(untouched);
    panel.touch(Touch.Phase.UP, 73, 31);
    assertThat(panel.ask("screenshot").png()).isEqualTo(screenshot);
    type(panel, "711").run(Duration.ofSeconds(1));

    assertThat(panel.events).extracting(event -> event.get("type")).containsExactly("access");
    assertThat(panel.sensor.secret).isFalse();
    assertThat(panel.state("private")).isNull();
    assertThat(panel.services.policy("main").toString()).doesNotContain("4711");
  }

  @Test
  void aPinIsEnteredWithAnEncoderAndNoPictureFollowsTheFocus() {
    Buttons knob = new Buttons(panel, true, ENTER).press(ENTER, ENTER);
    int[] picture = panel.service.picture().pixels();
    int[] glass = panel.glass();

    knob.turn(3).press(ENTER).turn(4).press(ENTER).turn(-7).press(ENTER, ENTER).turn(-2);
    assertThat(panel.glass()).isNotEqualTo(glass);
    assertThat(panel.service.picture().pixels()).isEqualTo(picture);
    assertThat(panel.events).isEmpty();

    knob.press(ENTER, ENTER);
    assertThat(panel.plant.received).containsExactly("t stop");
  }

  @ParameterizedTest
  @ValueSource(strings = {"471", "4711a", "4711 # boss", "4711471147114"})
  void aWrongPinSettingIsRefusedAndNotRepeated(String pin) {
    assertThatThrownBy(() -> panel.configure("pin.supervisor = " + pin))
        .hasMessageContaining("pin.supervisor: expected 4 to 12 digits")
        .hasMessageNotContaining("471");
  }
}
