package pilotlight.foundation.retry;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilotlight.api.TimeSource;
import pilotlight.foundation.time.Deadline;

/** A thread that repeats one step, and outlives the step's failures. */
public final class Routine implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Routine.class);
  private static final Duration AFTER_FAILURE = Duration.ofSeconds(1);
  private static final Duration STOP_PATIENCE = Duration.ofSeconds(10);

  private final Supplier<Duration> step;
  private final Thread thread;
  private final Semaphore wakeUps = new Semaphore(0);
  private final FaultLog faults = new FaultLog(LOG, TimeSource.SYSTEM);
  private volatile boolean closed;

  /**
   * Prepares the thread {@code pilotlight-<job>}.
   *
   * @param step does the work once, and returns the time until it is due again
   */
  public Routine(String job, Supplier<Duration> step) {
    this.step = step;
    this.thread = Threads.daemon("pilotlight-" + job, this::run);
  }

  /** Takes the first step at once. */
  public void start() {
    thread.start();
  }

  /** Brings the next step forward to now. */
  public void wake() {
    if (wakeUps.availablePermits() == 0) {
      wakeUps.release();
    }
  }

  /** Lets the present step finish, and waits for the thread to end. */
  @Override
  public void close() {
    closed = true;
    wakeUps.release();
    try {
      if (!Thread.currentThread().equals(thread)) {
        Deadline.join(thread, STOP_PATIENCE);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void run() {
    try {
      while (!closed) {
        if (wakeUps.tryAcquire(stepOnce().toNanos(), TimeUnit.NANOSECONDS)) {
          wakeUps.drainPermits();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Duration stepOnce() {
    try {
      return step.get();
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      faults.failed(thread.getName() + " failed and goes on: " + e);
      LOG.debug("In detail:", e);
      return AFTER_FAILURE;
    }
  }
}
