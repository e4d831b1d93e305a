package pilotlight.foundation.guard;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilotlight.api.TimeSource;
import pilotlight.api.health.Check;
import pilotlight.foundation.node.BundleFault;
import pilotlight.foundation.retry.Threads;
import pilotlight.foundation.time.Deadline;

/**
 * Calls one piece of foreign code under a {@link Deadline}. The call runs on another thread while
 * the caller waits, so the caller must hold no lock that the call needs.
 *
 * <p>While a call is overdue, the node's health names it, and further calls fail at once: code that
 * hangs costs one wait and one thread. When the call returns after all, the guard works again.
 * Thread-safe.
 */
public final class Guard implements AutoCloseable {
  /** Shared by all guards. A thread ends after a second without work. */
  private static final Executor THREADS =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          1,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          work -> Threads.daemon("pilotlight-guarded", work));

  private static final List<Guard> HANGING = new CopyOnWriteArrayList<>();

  /** A call that gives a result. */
  @FunctionalInterface
  public interface Call<T, E extends Exception> {
    T call() throws E;
  }

  /** A call that gives none. */
  @FunctionalInterface
  public interface Action<E extends Exception> {
    void run() throws E;
  }

  private final Class<?> code;
  private final String subject;
  private final Duration limit;
  private final List<Task<?>> overdue = new CopyOnWriteArrayList<>();
  private boolean closed;

  /**
   * Makes a guard, which holds no thread.
   *
   * @param code the foreign object's class; health blames its bundle
   * @param subject such as {@code the widget "compass"}
   */
  public Guard(Class<?> code, String subject, Duration limit) {
    this.code = code;
    this.subject = subject;
    this.limit = limit;
  }

  /** Returns a failing check for each open guard that has an overdue call. */
  public static List<Check> checks() {
    return HANGING.stream().map(Guard::check).toList();
  }

  /** Makes a call, and throws whatever it throws. */
  public <E extends Exception> void run(Action<E> action) throws E, HangException {
    this.<Boolean, E>call(
        () -> {
          action.run();
          return true;
        });
  }

  /** Makes a call, and returns or throws whatever it does. */
  public <T, E extends Exception> T call(Call<T, E> call) throws E, HangException {
    return call(call, unused -> {});
  }

  /**
   * Makes a call, and returns or throws whatever it does.
   *
   * @param late gets a result that comes after the deadline, on the call's thread
   */
  public <T, E extends Exception> T call(Call<T, E> call, Consumer<? super T> late)
      throws E, HangException {
    if (isHanging()) {
      throw new HangException(complaint(), new StackTraceElement[0]);
    }
    Task<T> task = new Task<>(call, late);
    THREADS.execute(task);
    if (!task.endsWithin(limit)) {
      task.giveUp();
    }
    return task.<E>outcome();
  }

  /** Tells whether a call is overdue. */
  public boolean isHanging() {
    return !overdue.isEmpty();
  }

  /** Interrupts the overdue calls, and tells whether that ends them within a limit. */
  public boolean interrupt(Duration grace) {
    List<Task<?>> tasks = List.copyOf(overdue);
    tasks.forEach(Task::interrupt);
    return tasks.stream().allMatch(task -> task.endsWithin(grace));
  }

  /** For when the foreign code has left: interrupts what is overdue, and takes it out of health. */
  @Override
  public synchronized void close() {
    closed = true;
    HANGING.remove(this);
    overdue.forEach(Task::interrupt);
  }

  /** Not a constant: setting up the log would be a fifth of what {@code blank} does. */
  private static Logger log() {
    return LoggerFactory.getLogger(Guard.class);
  }

  private String complaint() {
    return subject + " does not return";
  }

  private Check check() {
    Bundle bundle = FrameworkUtil.getBundle(code);
    String name = bundle == null ? code.getName() : bundle.getSymbolicName();
    return new BundleFault(name, BundleFault.Kind.HANGS, complaint()).toCheck();
  }

  private final class Task<T> implements Runnable {
    private final Call<T, ?> call;
    private final Consumer<? super T> late;
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile @Nullable Thread thread;
    private @Nullable T result;
    private @Nullable Throwable failure;

    Task(Call<T, ?> call, Consumer<? super T> late) {
      this.call = call;
      this.late = late;
    }

    @Override
    public void run() {
      thread = Thread.currentThread();
      try {
        result = call.call();
      } catch (Throwable thrown) {
        failure = thrown;
      }
      if (end() && result != null) {
        late.accept(result);
      }
    }

    /** Tells whether the caller had given up. */
    private boolean end() {
      synchronized (Guard.this) {
        boolean wasOverdue = overdue.remove(this);
        if (wasOverdue && overdue.isEmpty() && HANGING.remove(Guard.this)) {
          log().info("After all, {} has returned.", subject);
        }
        thread = null;
        Thread.interrupted();
        ended.countDown();
        return wasOverdue;
      }
    }

    boolean endsWithin(Duration time) {
      long intervalNanos = Deadline.interval(time).toNanos();
      Deadline deadline = new Deadline(time, TimeSource.SYSTEM);
      boolean interrupted = false;
      boolean passed = false;
      while (!passed && ended.getCount() > 0) {
        try {
          passed =
              !ended.await(intervalNanos, TimeUnit.NANOSECONDS) && deadline.passedAfter(state());
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
      return !passed;
    }

    private Thread.State state() {
      Thread runner = thread;
      return runner == null ? Thread.State.RUNNABLE : runner.getState();
    }

    /** Throws, unless the call has ended at the last moment. */
    void giveUp() throws HangException {
      synchronized (Guard.this) {
        if (ended.getCount() > 0) {
          Thread runner = thread;
          HangException hang =
              new HangException(
                  complaint(), runner == null ? new StackTraceElement[0] : runner.getStackTrace());
          if (overdue.isEmpty() && !closed) {
            HANGING.add(Guard.this);
          }
          overdue.add(this);
          log().debug("A call is overdue.", hang);
          throw hang;
        }
      }
    }

    void interrupt() {
      synchronized (Guard.this) {
        Thread runner = thread;
        if (runner != null) {
          runner.interrupt();
        }
      }
    }

    @SuppressWarnings("unchecked") // The call throws E, or something unchecked.
    <E extends Exception> T outcome() throws E {
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure != null) {
        throw (E) failure;
      }
      return Objects.requireNonNull(result, () -> subject + " returned null");
    }
  }
}
