package pilotlight.compositor.loop;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilotlight.api.health.Check;
import pilotlight.api.panel.PanelObserver;

class LoopTest extends RigTest {
  private double metric(String name) {
    return panel.loop.metrics().stream()
        .filter(metric -> metric.name().equals(name))
        .findFirst()
        .orElseThrow()
        .value();
  }

  private Check.Status health() {
    return panel.loop.checks().get(0).status();
  }

  @Test
  void aValueReachesTheGlassWithoutAnyWait() {
    int[] before = panel.glass();
    double timed = metric("pilotlight_latency_frames_total");

    panel.plant.send("plant/pressure", "7.7");
    panel.settle();

    assertThat(panel.glass()).isNotEqualTo(before);
    assertThat(metric("pilotlight_latency_frames_total")).isEqualTo(timed + 1);
  }

  @Test
  void aStillScreenCostsAStepASecondAndNoBytes() {
    panel.run(ofSeconds(2));
    long bytes = panel.chip().history().bytes();
    double frames = metric("pilotlight_frames_total");
    panel.steps = 0;

    panel.run(ofSeconds(20));

    assertThat(panel.steps).isLessThanOrEqualTo(25);
    panel.publish("plant/level", "51").publish("plant/pressure", "4.21");
    assertThat(metric("pilotlight_frames_total")).isEqualTo(frames);
    assertThat(panel.chip().history().bytes()).isEqualTo(bytes);
    assertThat(panel.chip().isLit()).isTrue();
  }

  @Test
  void aFloodOfValuesCoalescesAndEndsOnTheNewest() {
    int[] expected = panel.glass();
    double frames = metric("pilotlight_frames_total");
    panel.run(ofSeconds(1)).stateChanges = 0;

    for (int value = 0; value < 5000; value++) {
      panel.plant.send("plant/pressure", Double.toString(value % 77 / 10.0));
      panel.run(ofMillis(1));
    }
    panel.publish("plant/pressure", "4.2");

    assertThat(panel.glass()).isEqualTo(expected);
    assertThat(metric("pilotlight_frames_total") - frames).isBetween(250.0, 400.0);
    assertThat(panel.stateChanges).isZero();
  }

  @Test
  void aFloodOfOneVerbKeepsTheNewestAndShutsNoOtherOut() throws Exception {
    int[] expected = panel.command("text", "999").glass();
    CompletableFuture<?> contrast =
        panel.service.command("contrast", Rig.bytes("50")).toCompletableFuture();
    List<CompletableFuture<?>> texts = new ArrayList<>();
    for (int number = 0; number < 1000; number++) {
      texts.add(panel.service.command("text", Rig.bytes("" + number)).toCompletableFuture());
    }
    panel.run(ofSeconds(1));

    assertThat(contrast).isCompleted();
    assertThat(texts).allMatch(CompletableFuture::isDone);
    assertThat(texts.get(0)).isCompletedExceptionally();
    assertThat(texts.get(999)).isCompleted();
    assertThat(panel.glass()).isEqualTo(expected);
  }

  @Test
  void aLoopThatStandsStillLetsTheGlassGoDarkAndIsStalled() {
    assertThat(health()).isEqualTo(Check.Status.OK);

    panel.time.advance(ofSeconds(11));
    panel.display.tick();

    assertThat(panel.chip().isLit()).isFalse();
    assertThat(health()).isEqualTo(Check.Status.STALLED);
    assertThat(panel.settle().chip().isLit()).isTrue();
    assertThat(health()).isEqualTo(Check.Status.OK);
  }

  @Test
  void aLoopThatIsStarvedIsNotStalledUntilItHasHadItsTime() {
    panel.time.starve();

    for (int seconds = 0; seconds < 90; seconds += 3) {
      panel.time.advance(ofSeconds(3));
      assertThat(health()).isEqualTo(Check.Status.OK);
    }
    for (int seconds = 0; seconds < 20 && health() == Check.Status.OK; seconds += 3) {
      panel.time.advance(ofSeconds(3));
    }

    assertThat(health()).isEqualTo(Check.Status.STALLED);
  }

  @Test
  void aLongFirstStepIsAFaultAndOnlyThenAStall() {
    panel.loop.close();
    panel.wire();

    panel.time.advance(ofSeconds(9));
    assertThat(health()).isEqualTo(Check.Status.OK);
    panel.time.advance(ofSeconds(2));
    assertThat(health()).as("before a probation is over").isEqualTo(Check.Status.FAULT);
    panel.time.advance(ofSeconds(18));
    assertThat(health()).isEqualTo(Check.Status.FAULT);
    panel.time.advance(ofSeconds(2));
    assertThat(health()).isEqualTo(Check.Status.STALLED);
  }

  @Test
  void theStateGivesTheReasonForEachTagThatIsNotGood() {
    assertThat(panel.run(ofSeconds(1)).state("tags")).asInstanceOf(MAP).isEmpty();

    panel.publish("plant/level", "1,234").run(ofSeconds(31));

    assertThat(panel.state("tags").toString())
        .containsPattern("level=\\{quality=bad, reason=[^}]*1,234")
        .contains("pressure={quality=stale");
  }

  @Test
  void changingGarbageChangesTheStateOnceASecondAndEndsOnTheLastReason() {
    panel.run(ofSeconds(1)).stateChanges = 0;
    for (int number = 100; number < 250; number++) {
      panel.publish("plant/level", "1," + number);
    }

    assertThat(panel.run(ofSeconds(2)).stateChanges).isBetween(2, 5);
    assertThat(panel.state("tags").toString()).contains("1,249");
  }

  @Test
  void aMissingDeviceIsInTheStateAndComesBackWithTheNewestPicture() throws Exception {
    int[] expected = panel.command("text", "newest").glass();
    panel.simulator.faults("main").setMissing(true);
    panel.command("text", "older").command("text", "newest");
    assertThat(panel.state("faults")).asInstanceOf(LIST).hasSize(1);

    panel.simulator.faults("main").setMissing(false);
    panel.run(ofSeconds(10));

    assertThat(panel.glass()).isEqualTo(expected);
    assertThat(panel.state("faults")).asInstanceOf(LIST).isEmpty();
  }

  @Test
  void rotationChangesLiveForPictureAndTouch() throws Exception {
    panel.command("text", "up").mount(Rig.GREY, "rotation = 90").run(ofSeconds(1));

    assertThat(panel.state("width")).isEqualTo(64);
    assertThat(panel.sensor.geometry).isEqualTo(panel.display.geometry());
    assertThat(Samples.lit(panel.glass()))
        .isPositive()
        .isEqualTo(Samples.lit(panel.service.picture().pixels()));
  }

  @ParameterizedTest
  @CsvSource({"16, 16, 0", "16, 64, 90", "128, 16, 0", "16, 64, 0"})
  void allThatCanBeShownWorksOnTheSmallestGlass(int width, int height, int rotation)
      throws Exception {
    panel.configure("shift.pixels = 16", "shift.period = 100ms", "idle.saver = 1s");
    panel.mount(Rig.GREY, "width = " + width, "height = " + height, "rotation = " + rotation);

    assertThat(panel.run(ofSeconds(3)).state("stage")).isEqualTo("saver");
    panel
        .publish("plant/pressure", "9")
        .publish("plant/level", "3")
        .command("notify", "a long message");
    panel.run(ofSeconds(5)).command("text", "a").command("page", "alarms").command("ack", "");
    panel.command("page", "overview").command("notify", "").command("testcard", "").tap(3, 3);

    assertThat(Samples.lit(panel.glass())).isPositive();
  }

  @Test
  void aLargeFrameThatWaitsPushesNoOtherVerbOut() {
    panel.service.command("frame", new byte[4 << 20]);
    var first = panel.service.command("ack", Rig.bytes("high")).toCompletableFuture();
    panel.service.command("ack", Rig.bytes("low"));
    var huge = panel.service.command("text", new byte[4 << 20]).toCompletableFuture();
    assertThat(huge).as("refused without waiting").isCompletedExceptionally();

    panel.run(ofSeconds(1));

    assertThat(first).isCompleted();
  }

  @Test
  void anObserverThatThrowsHarmsNobody() throws Exception {
    panel
        .services
        .observers()
        .add(
            new PanelObserver() {
              @Override
              public void stateChanged(String name) {
                throw new IllegalStateException("a third party's fault");
              }
            });

    panel.services.observers().remove(panel);
    panel.services.observers().add(panel);
    panel.stateChanges = 0;

    assertThat(panel.command("page", "trend").stateChanges).isEqualTo(1);
  }
}
