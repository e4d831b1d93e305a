package pilotlight.foundation.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import pilotlight.api.health.Check;

@Timeout(60)
class GuardTest {
  private final Guard patient = new Guard(String.class, "the dial", Duration.ofMinutes(1));
  private final Guard hasty = new Guard(String.class, "the dial", Duration.ofMillis(40));
  private final CompletableFuture<String> answer = new CompletableFuture<>();

  @AfterEach
  void release() {
    answer.complete("");
    hasty.close();
  }

  @Test
  void theCallerGetsWhatTheCallReturnsOrThrows() throws Exception {
    assertThat(patient.call(() -> "north")).isEqualTo("north");
    for (Throwable thrown : new Throwable[] {new IOException(), new StackOverflowError()}) {
      Guard.Action<Exception> failing =
          () -> {
            if (thrown instanceof Error error) {
              throw error;
            }
            throw (Exception) thrown;
          };
      assertThatThrownBy(() -> patient.run(failing)).isSameAs(thrown);
    }
  }

  @Test
  void whatHangsIsNamedAndNotCalledAgainUntilItReturns() throws Exception {
    CompletableFuture<String> late = new CompletableFuture<>();
    assertThatThrownBy(() -> hasty.call(answer::join, late::complete))
        .isInstanceOf(HangException.class)
        .hasMessage("the dial does not return");
    assertThat(Guard.checks())
        .containsExactly(
            new Check(
                "bundle/java.lang.String", Check.Status.FAULT, "hangs: the dial does not return"));
    AtomicBoolean called = new AtomicBoolean();
    assertThatThrownBy(() -> hasty.run(() -> called.set(true))).isInstanceOf(HangException.class);
    assertThat(called).isFalse();

    answer.complete("south");
    assertThat(late.get()).isEqualTo("south");
    assertThat(hasty.isHanging()).isFalse();
    assertThat(Guard.checks()).isEmpty();
  }

  @Test
  void codeThatHasLeftIsNoLongerAFault() {
    assertThatThrownBy(() -> hasty.call(answer::join)).isInstanceOf(HangException.class);
    assertThat(hasty.interrupt(Duration.ofMillis(40))).as("join ignores interrupts").isFalse();
    hasty.close();
    assertThat(Guard.checks()).isEmpty();
  }

  @Test
  void anInterruptEndsACallThatHeedsIt() {
    assertThatThrownBy(() -> hasty.run(new CountDownLatch(1)::await))
        .isInstanceOf(HangException.class);
    assertThat(hasty.interrupt(Duration.ofMinutes(1))).isTrue();
    assertThat(hasty.isHanging()).isFalse();
  }

  @Test
  void anInterruptedCallerStillGetsItsResultAndKeepsTheInterrupt() throws Exception {
    Thread.currentThread().interrupt();
    assertThat(patient.call(() -> "north")).isEqualTo("north");
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void anIdleGuardKeepsNoThread() throws Exception {
    Thread runner = patient.call(Thread::currentThread);
    runner.join();
    assertThat(runner.isAlive()).isFalse();
  }
}
