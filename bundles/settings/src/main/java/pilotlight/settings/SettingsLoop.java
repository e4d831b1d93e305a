package pilotlight.settings;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import pilotlight.api.TimeSource;
import pilotlight.api.health.Check;
import pilotlight.api.settings.SettingsType;
import pilotlight.foundation.settings.SettingsTypes;
import pilotlight.foundation.time.Deadline;
import pilotlight.foundation.watch.FileWatch;

/**
 * Decides when to reconcile: when files, types or configurations change, and while a check fails.
 */
final class SettingsLoop implements AutoCloseable {
  /** How long a bundle may take to start, or to be swapped, before its files count as strays. */
  static final Duration TYPE_PATIENCE = Duration.ofSeconds(10);

  /** A refused file is checked again and again: what it names may have appeared since. */
  private static final Duration RECHECK = Duration.ofMillis(1400);

  /** How long a bundle that changes a configuration is kept waiting for its turn. */
  private static final Duration CALLER_PATIENCE = Duration.ofSeconds(5);

  private final Reconciler reconciler;
  private final FileWatch watch;
  private final TimeSource time;
  private final SettingsTypes types = new SettingsTypes();
  private final ReentrantLock lock = new ReentrantLock();
  private final Deadline typesSettle;
  private volatile boolean configurationsChanged;
  private volatile List<Check> checks = List.of();

  // The lock guards these, the reconciler and the watch.
  private boolean started;
  private @Nullable KnownTypes judgedWith;

  SettingsLoop(Reconciler reconciler, FileWatch watch, TimeSource time) {
    this.reconciler = reconciler;
    this.watch = watch;
    this.time = time;
    this.typesSettle = new Deadline(TYPE_PATIENCE, time);
  }

  void add(SettingsType type, Map<String, ?> properties) {
    typesSettle.restart();
    types.add(type, properties);
  }

  void remove(SettingsType type) {
    typesSettle.restart();
    types.remove(type);
  }

  /** Notes that bundles are still being started, whose files are no strays. */
  void expectTypes() {
    typesSettle.restart();
  }

  /** Does what is due, and returns the time until the next step. */
  Duration step() {
    lock.lock();
    try {
      boolean rechecks = !checks.stream().allMatch(Check::isOk);
      if (started && (watch.changed(time.nanos()) || reconciler.lacksFolder())) {
        reconciler
            .readFolder()
            .filter(files -> watch.isUnchanged(time.nanos()))
            .ifPresent(reconciler::take);
        rechecks = true;
      }
      reconcile(rechecks);
      return untilNextStep();
    } finally {
      lock.unlock();
    }
  }

  /**
   * Deals with a change in the thread of the bundle that made it. So when its call returns, the
   * change is in its file or undone. Have a step follow, which deals with whatever could not be
   * done here.
   */
  void configurationChanged() {
    configurationsChanged = true;
    try {
      if (!lock.isHeldByCurrentThread()
          && Deadline.await(
              CALLER_PATIENCE, wait -> lock.tryLock(wait.toNanos(), TimeUnit.NANOSECONDS))) {
        try {
          configurationsChanged = true;
          reconcile(false);
        } finally {
          lock.unlock();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns the checks. Any thread may call this, and it never blocks. */
  List<Check> checks() {
    return checks;
  }

  /** Ends the watch. Call it after the last step. */
  @Override
  public void close() {
    watch.close();
  }

  private void reconcile(boolean judgeFiles) {
    try {
      if (!started) {
        reconciler.start();
        started = true;
      }
      KnownTypes known = new KnownTypes(types.byPid(), typesSettle.hasPassed());
      boolean always = judgeFiles || !known.equals(judgedWith);
      if (always || configurationsChanged) {
        configurationsChanged = false;
        // If this fails, the next step does all of it again.
        judgedWith = null;
        reconciler.reconcile(known, always);
        judgedWith = known;
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Config Admin fails", e);
    } finally {
      checks = reconciler.checks();
    }
  }

  private Duration untilNextStep() {
    Duration look = watch.untilNextLook(time.nanos());
    boolean settled = judgedWith != null && judgedWith.settled();
    return Collections.min(
        List.of(
            look,
            settled ? look : typesSettle.left(),
            checks.stream().allMatch(Check::isOk) ? look : RECHECK));
  }
}
