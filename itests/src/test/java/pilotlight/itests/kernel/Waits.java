package pilotlight.itests.kernel;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;

/** Waits for a guest, and tells how long things took. No time is asserted. */
final class Waits {
  private Waits() {}

  static void eventually(ThrowingRunnable assertions) {
    poll(Duration.ofMillis(200), assertions);
  }

  /** Asks seldom, since each question takes processor time from the node. */
  static void eventuallyInGuest(ThrowingRunnable assertions) {
    poll(Duration.ofSeconds(3), assertions);
  }

  private static void poll(Duration interval, ThrowingRunnable assertions) {
    Awaitility.await()
        .atMost(Guest.PATIENCE)
        .pollDelay(Duration.ZERO)
        .pollInterval(interval)
        .pollInSameThread()
        .untilAsserted(assertions);
  }

  interface Step {
    void run() throws Exception;
  }

  static void timed(String what, Step step) throws Exception {
    long start = System.nanoTime();
    step.run();
    report(what, start);
  }

  static void report(String what, long start) {
    System.out.printf("%4d s  %s%n", Duration.ofNanos(System.nanoTime() - start).toSeconds(), what);
  }
}
