package pilotlight.foundation.retry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;
import pilotlight.testkit.FakeTime;

class RetryTest {
  @Test
  void waitsGrowToTheLimitAndDiffer() {
    Backoff backoff = new Backoff(Duration.ofSeconds(1), Duration.ofSeconds(8));
    List<Duration> waits = Stream.generate(backoff::next).limit(20).toList();
    assertThat(waits.get(0)).isBetween(Duration.ofMillis(500), Duration.ofSeconds(1));
    assertThat(waits.subList(3, 20))
        .doesNotHaveDuplicates()
        .allSatisfy(w -> assertThat(w).isBetween(Duration.ofSeconds(4), Duration.ofSeconds(8)));
    backoff.reset();
    assertThat(backoff.next()).isLessThanOrEqualTo(Duration.ofSeconds(1));
  }

  @Test
  void aFaultThatComesAndGoesIsLoggedOnceAnHour() {
    Logger logger = (Logger) LoggerFactory.getLogger("flapping");
    ListAppender<ILoggingEvent> log = new ListAppender<>();
    log.start();
    logger.addAppender(log);
    FakeTime time = new FakeTime();
    FaultLog faults = new FaultLog(logger, time);

    for (int minute = 0; minute <= 60; minute++) {
      faults.recovered("back");
      faults.failed("gone");
      time.advance(Duration.ofMinutes(1));
    }

    assertThat(log.list)
        .extracting(ILoggingEvent::getFormattedMessage)
        .containsExactly("gone", "back", "gone (59 repeats were not logged)");
    assertThat(faults.fault()).contains("gone");
  }

  @Test
  void aRoutineOutlivesAFailedStepAndEndsWithItsThread() {
    AtomicInteger steps = new AtomicInteger();
    try (Routine routine =
        new Routine(
            "sample",
            () -> {
              if (steps.incrementAndGet() == 1) {
                throw new IllegalStateException("the first step");
              }
              return Duration.ofDays(1);
            })) {
      routine.start();
      await().until(() -> steps.get() == 2);
      routine.wake();
      await().until(() -> steps.get() == 3);
    }
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().equals("pilotlight-sample"));
  }
}
