package pilotlight.foundation.time;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import pilotlight.testkit.FakeTime;

@Timeout(60)
class DeadlineTest {
  private final FakeTime time = new FakeTime();

  @Test
  void inAnIdleProcessItPassesOnTime() {
    Deadline deadline = new Deadline(ofSeconds(8), time);
    assertThat(timeUntil(deadline)).hasSeconds(8);

    time.starve();
    assertThat(deadline.hasPassed()).as("for good").isTrue();

    deadline.restart();
    assertThat(deadline.left()).hasSeconds(8);
  }

  @Test
  void aStarvedProcessGetsItsTimeBack() {
    time.starve();

    assertThat(timeUntil(new Deadline(ofSeconds(8), time))).hasSeconds(80);
  }

  @Test
  void oneQuietMomentDoesNotEndIt() {
    Deadline deadline = new Deadline(ofSeconds(8), time);
    time.starve();
    time.advance(deadline.left());
    time.advance(deadline.left());

    time.idle();

    assertThat(timeUntil(deadline)).hasSeconds(7);
  }

  @Test
  void noSwapIsWaitedForLongerThanAMinute() {
    time.starve();

    assertThat(timeUntil(Deadline.forSwap(ofSeconds(8), time))).hasMinutes(1);
    assertThat(Deadline.forSwap(Duration.ZERO, time).hasPassed()).isTrue();
  }

  @Test
  void aThreadThatComputesGetsFourTimesAsLongAsOneThatWaits() {
    assertThat(looksUntilOverdue(Thread.State.WAITING)).isEqualTo(8);
    assertThat(looksUntilOverdue(Thread.State.RUNNABLE)).isEqualTo(32);
    assertThat(Deadline.interval(ofSeconds(8))).hasSeconds(1);
  }

  @Test
  void aThreadThatWaitsMayBeWaitingForAStarvedOne() {
    time.starve();

    assertThat(looksUntilOverdue(Thread.State.WAITING)).isEqualTo(80);
    assertThat(looksUntilOverdue(Thread.State.RUNNABLE)).isEqualTo(80);
  }

  @Test
  void aWaitEndsWithItsResultOrWithTheLimit() throws Exception {
    assertThat(Deadline.get(CompletableFuture.completedFuture("on"), ofMillis(8))).isEqualTo("on");
    assertThatThrownBy(() -> Deadline.get(new CompletableFuture<>(), ofMillis(8)))
        .isInstanceOf(TimeoutException.class);
    assertThat(Deadline.await(ofMillis(8), wait -> true)).isTrue();
    assertThat(Deadline.await(ofMillis(8), wait -> false)).isFalse();
  }

  private Duration timeUntil(Deadline deadline) {
    long began = time.nanos();
    while (!deadline.hasPassed()) {
      time.advance(deadline.left());
    }
    return Duration.ofNanos(time.nanos() - began);
  }

  private int looksUntilOverdue(Thread.State state) {
    Deadline deadline = new Deadline(ofSeconds(8), time);
    int looks = 1;
    while (!deadline.passedAfter(state)) {
      looks++;
    }
    return looks;
  }
}
