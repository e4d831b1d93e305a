package pilotlight.foundation.time;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.DoubleSupplier;
import pilotlight.api.TimeSource;

/**
 * A time limit that allows for a slow machine. In an idle process it passes on time. While the
 * process computes it takes four times as long, and time in which the process is kept from the
 * processor hardly counts: see {@link Pace}.
 *
 * <p>It is for verdicts such as "hangs", "does not answer" and "has no successor". The age of a
 * value or a command is not one: it goes by the clock. Thread-safe.
 */
public final class Deadline {
  /** What waits for a successor shows or drives something that nobody keeps true meanwhile. */
  public static final Duration LONGEST_SWAP = Duration.ofMinutes(1);

  private static final int LOOKS = 8;

  /** A wait that can be repeated. */
  @FunctionalInterface
  public interface Wait {
    /** Waits no longer than this, and tells whether what it waits for has happened. */
    boolean upTo(Duration time) throws InterruptedException;
  }

  private final long limit;
  private final long longest;
  private final TimeSource time;
  private final DoubleSupplier pace;
  private long began;
  private long lookedAt;
  private long lookDue;
  private long unspent;

  /** Starts now. */
  public Deadline(Duration limit, TimeSource time) {
    this(limit, Long.MAX_VALUE, time.nanos(), time);
  }

  private Deadline(Duration limit, long longest, long began, TimeSource time) {
    this.limit = limit.toNanos();
    this.longest = longest;
    this.time = time;
    this.pace = Pace.of(time);
    beginAt(began);
  }

  /** Starts the wait for a successor now. It ends after {@link #LONGEST_SWAP} in any case. */
  public static Deadline forSwap(Duration limit, TimeSource time) {
    return forSwap(limit, time.nanos(), time);
  }

  /** The same, for a wait that began earlier. */
  public static Deadline forSwap(Duration limit, long began, TimeSource time) {
    return new Deadline(limit, Math.max(LONGEST_SWAP.toNanos(), limit.toNanos()), began, time);
  }

  /** Repeats a wait until it succeeds, which gives true, or until the limit has passed. */
  public static boolean await(Duration limit, Wait wait) throws InterruptedException {
    Deadline deadline = new Deadline(limit, TimeSource.SYSTEM);
    while (!wait.upTo(interval(limit))) {
      if (deadline.passedAfter(Thread.State.WAITING)) {
        return false;
      }
    }
    return true;
  }

  /** Waits for a thread to end, or for the limit to pass. */
  public static void join(Thread thread, Duration limit) throws InterruptedException {
    await(
        limit,
        time -> {
          TimeUnit.NANOSECONDS.timedJoin(thread, time.toNanos());
          return !thread.isAlive();
        });
  }

  /** Waits for a result, or for the limit to pass. */
  public static <T> T get(Future<T> result, Duration limit)
      throws ExecutionException, InterruptedException, TimeoutException {
    Deadline deadline = new Deadline(limit, TimeSource.SYSTEM);
    while (true) {
      try {
        return result.get(interval(limit).toNanos(), TimeUnit.NANOSECONDS);
      } catch (TimeoutException notYet) {
        if (deadline.passedAfter(Thread.State.WAITING)) {
          throw notYet;
        }
      }
    }
  }

  /** Returns the time between the looks of {@link #passedAfter}. */
  public static Duration interval(Duration limit) {
    return limit.dividedBy(LOOKS);
  }

  /** Starts anew, as when there was progress. */
  public synchronized void restart() {
    beginAt(time.nanos());
  }

  public boolean hasPassed() {
    return left().isZero();
  }

  /**
   * Returns the time after which to ask again, or zero if it has passed. Until the limit is over by
   * the clock, this costs only a reading of the clock.
   */
  public synchronized Duration left() {
    long now = time.nanos();
    long untilLatest = longest - (now - began);
    if (unspent > 0 && untilLatest > 0 && now - lookDue >= 0) {
      spend(Math.min(now - lookedAt, limit), pace.getAsDouble());
      lookedAt = now;
      lookDue = now + limit / LOOKS;
    }
    return Duration.ofNanos(unspent > 0 ? Math.max(0, Math.min(lookDue - now, untilLatest)) : 0);
  }

  /**
   * For one who watches a thread, in place of {@link #left}: counts one look, and tells whether the
   * thread is now overdue. Looks are counted, not the time between them, so a process that was
   * frozen loses nothing. A thread in a system call is runnable, and counts as computing.
   */
  public synchronized boolean passedAfter(Thread.State seen) {
    double fastest = seen == Thread.State.RUNNABLE ? Pace.WORKING : Pace.IDLE;
    spend(limit / LOOKS, Math.min(fastest, pace.getAsDouble()));
    return unspent <= 0;
  }

  private void beginAt(long start) {
    began = start;
    lookedAt = start;
    lookDue = start + limit;
    unspent = limit;
  }

  private void spend(long nanos, double atPace) {
    unspent -= (long) Math.ceil(nanos * atPace);
  }
}
