package pilotlight.compositor.loop;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pilotlight.api.Registration;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Size;
import pilotlight.api.panel.PanelObserver;
import pilotlight.compositor.wiring.Registry;
import pilotlight.screen.Pictures;

class SwapTest extends RigTest {
  enum Bundle {
    COMPOSITOR,
    DRIVER,
    TAGS,
    TOUCH,
    MQTT
  }

  private void swap(Bundle bundle) throws Exception {
    switch (bundle) {
      case COMPOSITOR -> panel.swapCompositor();
      case DRIVER -> panel.swapDriver();
      case TAGS -> panel.swapTags(ofMillis(100));
      case TOUCH -> {
        panel.services.touchscreens().remove(panel.sensor);
        panel.run(ofMillis(100)).services.touchscreens().put("main", panel.sensor, Map.of());
      }
      case MQTT -> {
        panel.services.brokers().remove(panel.plant);
        panel.run(ofMillis(100)).services.brokers().put(Registry.ONLY, panel.plant, Map.of());
      }
    }
    panel.settle();
  }

  /** Swaps, and looks at the glass after every byte. */
  private void swapUnseen(Bundle bundle) throws Exception {
    panel.run(ofMillis(300));
    int[] light = panel.chip().glass().pixels();
    Map<String, Object> state = new HashMap<>(panel.service.state());
    var history = panel.chip().history();
    List<int[]> seen = new ArrayList<>();
    panel.events.clear();

    try (Registration watching =
        panel.chip().watch(() -> seen.add(panel.chip().glass().pixels()))) {
      swap(bundle);
    }

    seen.add(panel.chip().glass().pixels());
    assertThat(seen).allSatisfy(moment -> assertThat(moment).isEqualTo(light));
    assertThat(panel.chip().history().resets()).isEqualTo(history.resets());
    assertThat(panel.chip().history().switchOffs()).isEqualTo(history.switchOffs());
    assertThat(panel.events).isEmpty();
    state.remove("wear");
    assertThat(panel.service.state()).containsAllEntriesOf(state);
  }

  @ParameterizedTest
  @EnumSource
  void aShiftedDimmedPageWithATrendAndAnAlarmStaysAsItIs(Bundle bundle) throws Exception {
    panel.configure("shift.period = 7m").command("page", "trend");
    panel.publish("plant/pressure", "9").command("ack", "high").run(ofMinutes(9));
    for (int second = 0; second < 70; second++) {
      panel.publish("plant/pressure", "9." + second % 10).run(ofMillis(980));
    }
    assertThat(panel.state("stage")).isEqualTo("dim");
    // Just after the trend has moved on, it stands still for longer than the swap takes.
    int[] before = panel.glass();
    for (int waited = 0; waited < 100 && Arrays.equals(panel.glass(), before); waited++) {
      panel.run(ofMillis(100));
    }

    swapUnseen(bundle);
  }

  @ParameterizedTest
  @EnumSource
  void aPushedFrameOrTextANoticeAndOverridesStay(Bundle bundle) throws Exception {
    panel.await(panel.service.command("frame", Pictures.png(Samples.noise(3))));
    panel.run(ofSeconds(61)).command("notify", "hello").command("contrast", "40");
    swapUnseen(bundle);

    panel.command("text", "Grüße");
    swapUnseen(bundle);

    panel.command("power", "off");
    swapUnseen(bundle);
  }

  @Test
  void anAlarmEventWaitsForTheBridgeWhoeverElseListens() {
    panel.services.observers().remove(panel);
    panel.services.observers().add(new PanelObserver() {});
    panel.publish("plant/pressure", "9").run(ofSeconds(20));
    panel.services.observers().add(new PanelObserver() {});

    panel.services.observers().add(panel);

    assertThat(panel.settle().told("alarm", "id")).containsExactly("high");
  }

  @Test
  void aLargeImageCarriesOverAsItIsShown() throws Exception {
    Frame photo = new Frame(new Size(300, 300));
    Random random = new Random(2);
    Arrays.setAll(photo.pixels(), at -> random.nextInt());
    panel.await(panel.service.command("frame", Pictures.png(photo)));

    swapUnseen(Bundle.COMPOSITOR);
  }

  @Test
  void aSuccessorWaitsForItsSettingsAndDoesWithoutTheSensorForAMoment() throws Exception {
    Files.createFile(panel.folders.config().resolve("pilotlight.compositor-main.cfg"));
    int[] dimmed =
        panel.configure("idle.contrast = 10").run(ofSeconds(630)).chip().glass().pixels();
    panel.loop.close();
    panel.wire();
    panel.services.touchscreens().remove(panel.sensor);

    assertThat(panel.run(ofSeconds(1)).chip().glass().pixels()).isEqualTo(dimmed);
    assertThat(panel.configure("idle.contrast = 10").chip().glass().pixels()).isEqualTo(dimmed);
    assertThat(panel.run(ofSeconds(11)).chip().drive()).as("without touch").isEqualTo(1);
  }

  @Test
  void aRampGoesOnFromWhereItWas() throws Exception {
    panel
        .configure("contrast.tag = lux", "contrast.ramp = 100s")
        .tags
        .set("lux", Rig.bytes("20"), false);

    panel.run(ofSeconds(30)).swapCompositor();

    assertThat(panel.chip().drive()).isBetween(0.69, 0.71);
    assertThat(panel.state("contrast")).isEqualTo(70);
  }

  @Test
  void anAlarmsDelayRunsOn() throws Exception {
    panel.publish("plant/level", "3").run(ofMillis(1500)).swapCompositor().run(ofMillis(500));

    assertThat(panel.told("alarm", "id")).containsExactly("low");
  }

  @Test
  void wearCarriesOverEvenWhenItCannotBeWritten() throws Exception {
    Files.createDirectories(panel.stored(".wear-" + Rig.GREY + ".new/in-the-way"));

    panel.run(ofMinutes(6)).swapCompositor();

    assertThat(((Map<?, ?>) panel.state("wear")).get("hours")).isEqualTo(0.1);
  }

  @Test
  void tagsThatStayAwayTurnStaleByTheClock() {
    int[] live = panel.glass();
    panel.time.starve();
    panel.services.tags().remove(panel.tags);

    assertThat(panel.run(ofSeconds(4)).glass()).isEqualTo(live);
    assertThat(panel.run(ofSeconds(2)).glass()).isNotEqualTo(live);
    assertThat(panel.state("tags").toString()).contains("pressure={quality=stale");
  }

  @Test
  void aNoteThatIsOldOrUnreadableIsIgnored() throws Exception {
    panel.command("power", "off").loop.close();
    byte[] note = panel.handover.take("compositor/main").orElseThrow();
    panel.time.advance(ofMinutes(2));
    for (byte[] left : List.of(note, new byte[] {0, 0, 0, 1, 7})) {
      panel.handover.leave("compositor/main", left);

      assertThat(panel.start().state("power")).isEqualTo("on");
      assertThat(panel.chip().isLit()).isTrue();
    }
  }

  @Test
  void aRequestThatComesTooLateIsRefusedNotLost() {
    var waiting = panel.service.command("text", Rig.bytes("a")).toCompletableFuture();
    panel.loop.close();

    assertThat(waiting).isCompletedExceptionally();
    assertThat(panel.service.command("text", Rig.bytes("b")).toCompletableFuture())
        .isCompletedExceptionally();
  }
}
