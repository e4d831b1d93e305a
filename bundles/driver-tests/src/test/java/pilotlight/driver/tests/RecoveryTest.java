package pilotlight.driver.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.slf4j.LoggerFactory;
import pilotlight.api.Registration;
import pilotlight.api.graphics.Frame;
import pilotlight.api.health.Check;

/** A panel never lies: healing, failed transfers, missing devices and the lifeline. */
class RecoveryTest {
  private static final String DESIGNS = "pilotlight.driver.tests.Rig#DESIGNS";

  @ParameterizedTest
  @FieldSource(DESIGNS)
  void healingNeverShowsOnAHealthyGlass(String model) throws IOException {
    try (Rig rig = new Rig(model, "gamma = 2.2", "mode = inverse")) {
      rig.showNoise(1);
      rig.display.setContrast(0.4);
      int[] light = rig.module().glass().pixels();
      List<Boolean> unchanged = new ArrayList<>();
      try (Registration watch =
          rig.module()
              .watch(() -> unchanged.add(Arrays.equals(rig.module().glass().pixels(), light)))) {
        rig.passAlive(11);
      }
      assertThat(unchanged).isNotEmpty().containsOnly(true);
    }
  }

  @ParameterizedTest
  @FieldSource(DESIGNS)
  void aChipThatLostEverythingIsHealed(String model) throws IOException {
    try (Rig rig = new Rig(model)) {
      Frame frame = rig.showNoise(1);
      rig.display.setContrast(0.5);
      rig.module().brownOut();
      rig.passAlive(10);
      rig.assertShows(frame);
      assertThat(rig.module().drive()).isCloseTo(0.5, within(0.01));
    }
  }

  @ParameterizedTest
  @FieldSource(DESIGNS)
  void anyNoiseIsHealed(String model) throws IOException {
    try (Rig rig = new Rig(model, "refresh = 1s")) {
      Frame frame = rig.showNoise(1);
      int[] light = rig.module().glass().pixels();
      Random random = new Random(2);
      for (int round = 0; round < 40; round++) {
        for (int i = 0; i < 60; i++) {
          rig.module().noise(random.nextBoolean(), random.nextInt(256));
        }
        rig.passAlive(1);
        rig.module().forgetErrors(); // The noise may have ended within a command.
        rig.assertShows(frame);
        assertThat(Arrays.equals(rig.module().glass().pixels(), light)).isTrue();
        assertThat(rig.module().isScrolling()).isFalse();
      }
    }
  }

  @Test
  void aStaticPictureCostsNoTrafficBetweenRefreshes() throws IOException {
    try (Rig rig = new Rig(Rig.YELLOW, "refresh = off")) {
      Frame frame = rig.showNoise(1);
      rig.passAlive(1);
      long bytes = rig.module().history().bytes();
      rig.display.show(frame);
      rig.display.setContrast(1);
      rig.display.setAwake(true);
      rig.passAlive(600);
      assertThat(rig.module().history().bytes()).isEqualTo(bytes);
      assertThat(rig.metric("bus_bytes")).isEqualTo(bytes);
      assertThat(rig.metric("frames")).isOne();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "NHD-2.7-12864WDY3, spi, RES",
    "NHD-2.7-12864WDY3, spi-3wire, none",
    "NHD-1.27-12896ASC3, spi, none",
    "NHD-2.7-12864UCY3, spi, none",
    "NHD-2.7-12864UCY3, 8080, none",
  })
  void aTransferThatFailsAtAnyCallEndsInTheNewestPicture(String model, String bus, String reset)
      throws IOException {
    try (Rig rig = new Rig(model, "bus = " + bus, "gpio.reset = " + reset, "gpio.cs = CS")) {
      rig.showNoise(0);
      for (int calls = 0; calls < 14; calls++) {
        Frame frame = rig.noise(calls + 1);
        double contrast = 0.9 - calls / 20.0;
        rig.simulator.faults("main").failCalls(calls, 1);
        catchThrowable(() -> rig.display.setContrast(contrast));
        catchThrowable(() -> rig.display.show(frame));
        rig.simulator.faults("main").failCalls(0, 0);
        rig.passAlive(1);
        if (model.equals(Rig.OLD)) {
          rig.module().forgetErrors(); // Nothing ends its half-sent command but a filler byte.
        }
        rig.assertShows(frame);
      }
      assertThat(rig.metric("errors")).isGreaterThanOrEqualTo(5);
      assertThat(rig.metric("starts")).isEqualTo(rig.metric("errors") + 1);
    }
  }

  @Test
  void aFailedTransferDarkensTheGlassAtOnceAndSaysWhy() throws IOException {
    try (Rig rig = new Rig(Rig.YELLOW)) {
      rig.showNoise(1);
      rig.simulator.faults("main").failCalls(1, 1);
      assertThatThrownBy(() -> rig.showNoise(2))
          .hasMessageStartingWith("pilotlight.ssd1322-main.cfg: ")
          .hasMessageContaining("EIO");
      assertThat(rig.module().isLit()).isFalse();
      assertThat(rig.display.emission().drive()).isZero();
      assertThat(rig.display.checks())
          .extracting(Check::part, Check::status)
          .containsExactly(tuple("display/main", Check.Status.FAULT));
    }
  }

  @Test
  void aMissingDeviceIsRetriedWithoutEndAndLoggedOnce() {
    Logger log = (Logger) LoggerFactory.getLogger("pilotlight.driver");
    ListAppender<ILoggingEvent> lines = new ListAppender<>();
    lines.start();
    log.addAppender(lines);
    try (Rig rig = new Rig(Rig.COLOR)) {
      rig.simulator.faults("main").setMissing(true);
      Frame frame = rig.noise(1);
      assertThatThrownBy(() -> rig.display.show(frame)).hasMessageContaining("missing");
      rig.passAlive(1800);
      assertThat(rig.metric("errors")).isBetween(400.0, 1000.0);
      rig.simulator.faults("main").setMissing(false);
      rig.passAlive(5);
      rig.assertShows(frame);
      assertThat(rig.display.checks()).allMatch(Check::isOk);
      assertThat(lines.list)
          .filteredOn(line -> line.getLevel().isGreaterOrEqual(Level.INFO))
          .extracting(ILoggingEvent::getLevel)
          .containsExactly(Level.ERROR, Level.INFO);
    } finally {
      log.detachAppender(lines);
    }
  }

  @Test
  void theTransportMayLeaveAndComeBack() throws IOException {
    try (Rig rig = new Rig(Rig.YELLOW)) {
      Frame frame = rig.showNoise(1);
      rig.display.configure(Rig.settings("main", Rig.YELLOW), null);
      rig.passAlive(1);
      assertThat(rig.module().isLit()).isFalse();
      assertThat(rig.display.fault().orElseThrow()).contains("transport: sim is not running");
      rig.edit();
      rig.assertShows(frame);
    }
  }

  @ParameterizedTest
  @FieldSource(DESIGNS)
  void aPictureThatNobodyVouchesForGoesDarkAfterFiveSeconds(String model) throws IOException {
    try (Rig rig = new Rig(model)) {
      rig.pass(Duration.ofSeconds(3));
      Frame frame = rig.showNoise(1);
      rig.pass(Duration.ofMillis(4999));
      rig.assertShows(frame);
      rig.pass(Duration.ofMillis(2));
      assertThat(rig.module().isLit()).isFalse();
      rig.pass(Duration.ofSeconds(21));
      assertThat(rig.module().isLit()).as("healing leaves it dark").isFalse();
      rig.display.keepAlive();
      rig.pass(Duration.ZERO);
      rig.assertShows(frame);
    }
  }

  @Test
  void aBusThatNeverReturnsIsReportedAsStalled() throws Exception {
    try (Rig rig = new Rig(Rig.YELLOW)) {
      rig.showNoise(1);
      Semaphore gate = new Semaphore(0);
      FutureTask<Frame> stuck = new FutureTask<>(() -> rig.showNoise(2));
      try (Registration watch = rig.module().watch(gate::acquireUninterruptibly)) {
        new Thread(stuck).start();
        await().atMost(Duration.ofSeconds(30)).until(gate::hasQueuedThreads);
        assertThat(rig.display.checks()).allMatch(Check::isOk);
        rig.time.starve();
        rig.time.advance(Duration.ofMinutes(1));
        assertThat(rig.display.checks()).allMatch(Check::isOk);
        rig.time.idle();
        rig.time.advance(Duration.ofMinutes(1));
        assertThat(rig.display.checks())
            .extracting(Check::status)
            .containsExactly(Check.Status.STALLED);
      } finally {
        gate.release(1000);
      }
      stuck.get(30, TimeUnit.SECONDS);
      assertThat(rig.display.checks()).allMatch(Check::isOk);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "NHD-2.8-25664UCB2, A0 A1 A2 AB B1 B3 B4 B5 B6 BB BE C1 C7 CA",
    "NHD-2.7-12864WDY3, A0 A1 A2 AB B1 B3 B4 B5 B6 BB BE C1 C7 CA",
    "NHD-1.27-12896ASC3, A0 A1 A2 AB B1 B2 B3 B4 B5 B6 BB BE C1 C7 CA",
  })
  void healingWritesEveryRegisterOfTheDatasheetsTable(String model, String opcodes)
      throws IOException {
    try (Rig rig = new Rig(model)) {
      rig.showNoise(1);
      rig.module().takeEvents();
      rig.passAlive(10);
      assertThat(rig.module().takeEvents())
          .extracting(command -> command.substring(0, 2))
          .contains(opcodes.split(" "));
    }
  }

  @ParameterizedTest
  @CsvSource({"RES", "none"})
  void aPanelWhoseTransferFailedDoesNotShowItsNeighboursPicture(String reset) throws IOException {
    String[] bus = {"spi.device = /dev/spidev0.0", "gpio.dc = DC"};
    try (Rig left = new Rig(Rig.YELLOW, bus[0], bus[1], "gpio.cs = A", "gpio.reset = " + reset)) {
      left.showNoise(1);
      Rig right = left.beside("right", Rig.YELLOW, bus[0], bus[1], "gpio.cs = B");
      right.showNoise(2);
      left.simulator.faults("main").failCalls(1, 1);
      assertThatThrownBy(() -> left.showNoise(3)).isInstanceOf(IOException.class);
      long heard = left.module().history().bytes();
      right.passAlive(10);
      assertThat(left.module().history().bytes()).isEqualTo(heard);
      assertThat(left.module().isLit()).isFalse();
    }
  }
}
