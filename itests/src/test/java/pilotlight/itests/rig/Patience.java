package pilotlight.itests.rig;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;

/** Waits long enough for a busy build machine. */
public final class Patience {
  private Patience() {}

  /** Waits until the assertions hold. The longer that takes, the less often it looks. */
  public static void eventually(ThrowingRunnable assertions) {
    Awaitility.await()
        .atMost(Duration.ofSeconds(Long.getLong("patience", 90)))
        .pollDelay(Duration.ZERO)
        .pollInterval((polls, last) -> Duration.ofMillis(Math.min(10L * polls, 150)))
        .pollInSameThread()
        .dontCatchUncaughtExceptions()
        .untilAsserted(assertions);
  }
}
