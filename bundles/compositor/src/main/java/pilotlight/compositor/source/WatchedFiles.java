package pilotlight.compositor.source;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import pilotlight.compositor.time.Tick;
import pilotlight.foundation.watch.FileWatch;

/** A few files that a panel's loop asks for edits at each step. */
public final class WatchedFiles implements AutoCloseable {
  /** A look that is due later than this can wait for the loop's heartbeat. */
  private static final Duration SOON = Duration.ofMillis(250);

  private final FileWatch watch;
  private boolean listening;

  /** Takes the files as they are now. Read them afterwards, so that no edit falls between. */
  public WatchedFiles(List<Path> files, long now) {
    watch = FileWatch.ofFiles(files, now);
  }

  /** Tells, once, that the files have changed and come to rest. */
  public boolean changed(Tick tick) {
    // Not before the first look, which comes after the first picture. The heartbeat is soon enough.
    if (!listening && tick.isRealTime() && watch.untilNextLook(tick.nanos()).isZero()) {
      watch.wakeOnEvents(() -> {});
      listening = true;
    }
    boolean changed = watch.changed(tick.nanos());
    Duration untilLook = watch.untilNextLook(tick.nanos());
    if (untilLook.compareTo(SOON) <= 0) {
      tick.againIn(untilLook);
    }
    return changed;
  }

  @Override
  public void close() {
    watch.close();
  }
}
