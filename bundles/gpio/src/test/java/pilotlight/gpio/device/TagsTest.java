package pilotlight.gpio.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import pilotlight.api.RefusedException;
import pilotlight.api.tag.Value;
import pilotlight.api.transport.DisplayPort;

class TagsTest {
  private static final Value ON = new Value.Flag(true);

  private final Cabinet cabinet = new Cabinet();

  TagsTest() throws RefusedException {}

  @AfterEach
  void stop() {
    cabinet.close();
  }

  @Test
  void anInputTellsItsFirstLevelAndEachChangeOnce() throws RefusedException {
    List<String> door = cabinet.follow("Door");
    cabinet.start();
    cabinet.bounce("input.door", true);
    cabinet.pass(20);

    assertThat(door).containsExactly("off", "on");
    assertThat(cabinet.follow("door")).containsExactly("on");
  }

  @Test
  void anInputThatFindsNoRestIsBad() throws RefusedException {
    cabinet.start();
    List<String> door = cabinet.follow("door");
    for (int i = 0; i <= 250; i++) {
      cabinet.lines.setInput("door", i % 2 == 0);
      cabinet.pass(10);
    }
    assertThat(cabinet.device.check().detail()).contains("input.door: it keeps changing");

    cabinet.pass(20);
    assertThat(door).containsExactly("off", "bad: the input keeps changing", "on");
  }

  @Test
  void outputsStartOffAndReportWhatIsWritten() throws RefusedException {
    List<String> relay = cabinet.follow("relay");
    cabinet.start();
    assertLevels(false, true);

    switchBothOn();
    assertLevels(true, false);

    cabinet.write("relay", new Value.Numeric(new BigDecimal("0.0")));
    cabinet.step();
    assertThat(relay).containsExactly("off", "on", "off");
  }

  @Test
  void anOutputKeepsItsLevelThroughASwapAndOneThatWasTakenOutGoesOff() throws RefusedException {
    cabinet.start();
    switchBothOn();
    List<String> horn = cabinet.follow("horn");
    List<Boolean> levels = new CopyOnWriteArrayList<>();
    cabinet.lines.watch(() -> levels.add(cabinet.lines.isHigh("output.horn")));

    cabinet.swap(Map.of("output.relay", ""));
    cabinet.pass(DisplayPort.GRACE.toMillis());
    cabinet.simulator.shutDownOverdue();

    assertLevels(true, true);
    assertThat(horn).containsOnly("on");
    assertThat(levels).containsOnly(true);
  }

  @Test
  void outputsGoOffIfNoSuccessorComes() {
    cabinet.start();
    switchBothOn();
    cabinet.device.park();
    cabinet.time.advance(DisplayPort.GRACE.minusMillis(1));
    cabinet.simulator.shutDownOverdue();
    assertLevels(true, false);

    cabinet.time.advance(Duration.ofMillis(1));
    cabinet.simulator.shutDownOverdue();
    assertLevels(false, true);
  }

  @Test
  void outputsWaitForAStarvedSuccessorForAMinuteAtMost() {
    cabinet.start();
    switchBothOn();
    cabinet.time.starve();
    cabinet.device.park();
    cabinet.time.advance(Duration.ofSeconds(30));
    cabinet.simulator.shutDownOverdue();
    assertLevels(true, false);

    cabinet.time.advance(Duration.ofSeconds(30));
    cabinet.simulator.shutDownOverdue();
    assertLevels(false, true);
  }

  @Test
  void outputsAreOffWhenTheNodeStops() {
    cabinet.start();
    switchBothOn();
    cabinet.device.park();
    cabinet.simulator.close();

    assertLevels(false, true);
  }

  @Test
  void removedSettingsSwitchOutputsOffAndTheirTagsBad() throws RefusedException {
    cabinet.start();
    switchBothOn();
    List<String> horn = cabinet.follow("horn");
    cabinet.device.close();
    cabinet.source.detach(cabinet.device);

    assertLevels(false, true);
    assertThat(horn).last().asString().startsWith("bad: no pilotlight.gpio-<panel>.cfg has");
  }

  @Test
  void withoutItsTransportTagsAreStaleAndNoWriteIsKept() throws RefusedException {
    cabinet.start();
    List<String> horn = cabinet.follow("horn");
    CompletableFuture<Void> overtaken = cabinet.write("horn", ON);
    cabinet.transport = Optional.empty();
    cabinet.step();
    assertRefused(overtaken, "transport: no bundle offers linux.");
    assertRefused(cabinet.write("horn", ON), "transport: no bundle offers linux.");
    assertThat(cabinet.device.check().isOk()).as("the node may be stopping").isTrue();
    cabinet.pass(3000);
    assertThat(cabinet.device.check().isOk()).isFalse();

    cabinet.transport = Optional.of(cabinet.simulator);
    cabinet.start();
    assertThat(horn).containsExactly("off", "lost", "off");
  }

  @Test
  void aWriteThatFailsOrIsHeldUpSaysSo() {
    cabinet.start();
    CompletableFuture<Void> late = cabinet.write("horn", ON);
    cabinet.pass(1001);
    assertRefused(late, "not keeping up");

    cabinet.lines.faults().failCalls(0, 1);
    CompletableFuture<Void> failed = cabinet.write("horn", ON);
    cabinet.step();
    assertThatThrownBy(() -> failed.getNow(null)).hasCauseInstanceOf(IOException.class);
    assertLevels(false, true);
  }

  @Test
  void aSixtyFifthWaitingWriteIsRefusedAtOnceAndTheOthersGoOut() throws RefusedException {
    cabinet.start();
    List<CompletableFuture<Void>> writes = new ArrayList<>();
    for (int i = 0; i < 64; i++) {
      writes.add(cabinet.write("horn", ON));
    }

    assertRefused(cabinet.write("horn", new Value.Flag(false)), "not keeping up");
    cabinet.step();

    assertThat(writes).allSatisfy(write -> assertThat(write).isCompletedWithValue(null));
    assertLevels(true, true);
  }

  @Test
  void aChipWithOnlyOutputsIsMissedToo() throws RefusedException {
    cabinet.device = cabinet.attach("main", Map.of("output.horn", "GPIO16"));
    cabinet.start();
    List<String> horn = cabinet.follow("horn");
    cabinet.lines.faults().setMissing(true);
    cabinet.pass(GpioDevice.CHECK.toMillis());

    assertThat(horn).startsWith("off", "lost").endsWith("lost");
    assertThat(cabinet.device.check().isOk()).isFalse();
  }

  @Test
  void wrongNamesAndValuesAreRefused() throws RefusedException {
    cabinet.start();
    assertRefused(cabinet.write("door", ON), "\"door\" is an input");
    assertRefused(cabinet.write("horn", new Value.Numeric(BigDecimal.TEN)), "true or false");
    assertThat(cabinet.follow("hron")).singleElement().asString().endsWith("mean \"horn\"?");

    cabinet.attach("side", Map.of("output.horn", "GPIO4"));
    assertRefused(cabinet.write("horn", ON), "gpio-main.cfg and pilotlight.gpio-side.cfg");
  }

  private void switchBothOn() {
    List<CompletableFuture<Void>> writes =
        List.of(cabinet.write("horn", ON), cabinet.write("relay", new Value.Text("on")));
    cabinet.step();
    assertThat(writes).allSatisfy(write -> assertThat(write).isCompleted());
  }

  private void assertLevels(boolean horn, boolean relay) {
    assertThat(List.of(cabinet.lines.isHigh("output.horn"), cabinet.lines.isHigh("output.relay")))
        .containsExactly(horn, relay);
  }

  private static void assertRefused(CompletableFuture<Void> write, String words) {
    assertThatThrownBy(() -> write.getNow(null))
        .cause()
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(words);
  }
}
