package pilotlight.driver.core.link;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Waits for hardware. A test moves its clock instead. */
@FunctionalInterface
public interface Sleeper {
  /** Sleeps in full even if interrupted: the waits are short, and the chip needs them whole. */
  Sleeper SYSTEM =
      duration -> {
        long end = System.nanoTime() + duration.toNanos();
        boolean interrupted = false;
        for (long left = duration.toNanos(); left > 0; left = end - System.nanoTime()) {
          try {
            TimeUnit.NANOSECONDS.sleep(left);
          } catch (InterruptedException e) {
            interrupted = true;
          }
        }
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      };

  /** Returns once this time has passed. */
  void sleep(Duration duration);
}
