package pilotlight.compositor.source;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import pilotlight.compositor.time.Tick;
import pilotlight.foundation.watch.FileWatch;

/** A few files that a panel's loop asks for edits at each step. */
public final class WatchedFiles implements AutoCloseable {
  /** A look that is due this soon gets a step of its own: a file may be coming to rest. */
  private static final Duration SOON = Duration.ofMillis(250);

  /** A later one waits this long at least, so that all watches that poll share one step. */
  private static final Duration SHARED = Duration.ofSeconds(1);

  private final FileWatch watch;
  private final Runnable wake;
  private boolean listening;

  /**
   * Takes the files as they are now. Read them afterwards, so that no edit falls between.
   *
   * @param wake runs on another thread when the loop should ask again
   */
  public WatchedFiles(List<Path> files, long now, Runnable wake) {
    this.wake = wake;
    watch = FileWatch.ofFiles(files, now);
  }

  /** Tells, once, that the files have changed and come to rest. */
  public boolean changed(Tick tick) {
    // Not before the first look, which comes after the first picture.
    if (!listening && tick.isRealTime() && watch.untilNextLook(tick.nanos()).isZero()) {
      watch.wakeOnEvents(wake);
      listening = true;
    }
    boolean changed = watch.changed(tick.nanos());
    Duration wait = watch.untilNextLook(tick.nanos());
    tick.againIn(wait.compareTo(SOON) > 0 && wait.compareTo(SHARED) < 0 ? SHARED : wait);
    return changed;
  }

  @Override
  public void close() {
    watch.close();
  }
}
