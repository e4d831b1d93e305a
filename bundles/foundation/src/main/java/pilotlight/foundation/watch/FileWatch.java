package pilotlight.foundation.watch;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells a loop when files have changed and come to rest. Only a comparison of the files decides;
 * file events merely say when to compare. Times are monotonic nanoseconds, and one thread at a time
 * uses a watch.
 *
 * <p>A new watch takes the files as they are. Read them afterwards, so that no edit falls between.
 */
public final class FileWatch implements AutoCloseable {
  /** A little under a second, so that a loop that runs each second needs no further step. */
  private static final Duration POLL = Duration.ofMillis(900);

  /** For the changes that give no event, such as a new mount or a write through a memory map. */
  private static final Duration POLL_WITH_EVENTS = Duration.ofSeconds(30);

  /** Editors empty or remove a file on the way to saving it. */
  private static final Duration STILLNESS = Duration.ofMillis(250);

  private final List<Path> files;
  private final List<Path> folders;
  private final Predicate<String> names;
  private final AtomicBoolean signalled = new AtomicBoolean();
  private @Nullable Subscription events;
  private boolean eventsSuffice;
  private Map<Path, Stamp> seen;
  private boolean settling;
  private long lookedAt;

  private FileWatch(List<Path> files, List<Path> folders, Predicate<String> names, long now) {
    this.files = files;
    this.folders = folders;
    this.names = names;
    this.seen = stamps();
    this.lookedAt = now;
  }

  /** Watches files, which need not exist. */
  public static FileWatch ofFiles(List<Path> files, long now) {
    return new FileWatch(List.copyOf(files), List.of(), name -> false, now);
  }

  /** Watches those files of a folder whose names pass a test. The folder need not exist. */
  public static FileWatch ofFolder(Path folder, Predicate<String> names, long now) {
    return new FileWatch(List.of(), List.of(folder), names, now);
  }

  /**
   * Waits for file events in place of polling, wherever they are reliable. From here on the watch
   * must be closed.
   *
   * @param wake has the loop call {@link #changed} soon; it runs on another thread, and must not
   *     block
   */
  public FileWatch wakeOnEvents(Runnable wake) {
    close();
    if (files.isEmpty() && folders.isEmpty()) {
      eventsSuffice = true;
      return this;
    }
    events =
        new Subscription(
            () -> {
              if (!signalled.getAndSet(true)) {
                wake.run();
              }
            });
    signalled.set(true);
    return this;
  }

  /** Tells, once, that the files have changed and come to rest. Cheap unless a look is due. */
  public boolean changed(long now) {
    if (!untilNextLook(now).isZero()) {
      return false;
    }
    boolean wasSettling = settling;
    settling = look(now);
    return wasSettling && !settling;
  }

  /**
   * Looks now, and tells whether the files are as they were when they last came to rest. If not,
   * what was read since may be half of a file, and {@link #changed} will report again.
   */
  public boolean isUnchanged(long now) {
    if (!settling) {
      settling = look(now);
    }
    return !settling;
  }

  /** Returns how long the loop may sleep before it calls {@link #changed}. */
  public Duration untilNextLook(long now) {
    if (signalled.get() && !settling) {
      return Duration.ZERO;
    }
    Duration period = settling ? STILLNESS : eventsSuffice ? POLL_WITH_EVENTS : POLL;
    return Duration.ofNanos(Math.max(0, period.toNanos() - (now - lookedAt)));
  }

  /** Gives up the file events. */
  @Override
  public void close() {
    if (events != null) {
      events.close();
      events = null;
    }
    eventsSuffice = false;
  }

  /** Tells whether anything differs from the last look. */
  private boolean look(long now) {
    boolean mayHaveMoved = signalled.getAndSet(false) || settling || !eventsSuffice;
    lookedAt = now;
    // First the events, then the comparison: a change is then caught by one or the other.
    if (events != null && mayHaveMoved) {
      eventsSuffice = events.follow(files, folders, names);
    }
    Map<Path, Stamp> before = seen;
    seen = stamps();
    return !seen.equals(before);
  }

  private Map<Path, Stamp> stamps() {
    Map<Path, Stamp> stamps = new HashMap<>();
    files.forEach(file -> stamps.put(file, Stamp.of(file)));
    for (Path folder : folders) {
      try {
        list(folder, names).forEach(file -> stamps.put(file, Stamp.of(file)));
      } catch (IOException e) {
        stamps.put(folder, Stamp.of(e));
      }
    }
    return stamps;
  }

  static List<Path> list(Path folder, Predicate<String> names) throws IOException {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> entries =
        Files.newDirectoryStream(folder, entry -> names.test(entry.getFileName().toString()))) {
      entries.forEach(found::add);
    } catch (DirectoryIteratorException e) {
      throw new IOException(e.getCause());
    }
    return found;
  }
}
