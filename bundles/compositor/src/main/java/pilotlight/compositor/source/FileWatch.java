package pilotlight.compositor.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import pilotlight.compositor.time.Tick;

/**
 * Notices edits to a few files. It looks at them rather than asking for events, which links,
 * renamed folders and network mounts do not give.
 */
public final class FileWatch {
  /** A little under the loop's heartbeat, so that looking needs no step of its own. */
  private static final Duration PERIOD = Duration.ofMillis(900);

  /** Editors empty or remove a file on the way to saving it. */
  private static final Duration STILLNESS = Duration.ofMillis(250);

  private final List<Path> files;
  private List<?> accepted;
  private List<?> seen;
  private long lookedAt;

  /** Takes the files as they are now. Read them afterwards, so that no edit falls between. */
  public FileWatch(List<Path> files, long now) {
    this.files = files;
    this.accepted = stamps();
    this.seen = accepted;
    this.lookedAt = now;
  }

  /** Tells, once, that the files have changed and come to rest. */
  public boolean changed(Tick tick) {
    boolean due =
        seen.equals(accepted)
            ? tick.nanos() - lookedAt >= PERIOD.toNanos()
            : tick.hasPassed(STILLNESS, lookedAt);
    if (!due) {
      return false;
    }
    List<?> before = seen;
    seen = stamps();
    lookedAt = tick.nanos();
    if (!seen.equals(before)) {
      tick.againIn(STILLNESS);
      return false;
    }
    boolean changed = !seen.equals(accepted);
    accepted = seen;
    return changed;
  }

  private List<?> stamps() {
    return files.stream().map(FileWatch::stamp).toList();
  }

  /** The inode's change time also moves when a copy keeps the size and the modification time. */
  private static Map<String, Object> stamp(Path file) {
    try {
      return file.toFile().exists() ? Files.readAttributes(file, "unix:ino,size,ctime") : Map.of();
    } catch (IOException vanished) {
      return Map.of();
    }
  }
}
