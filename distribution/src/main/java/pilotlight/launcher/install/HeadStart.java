package pilotlight.launcher.install;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * Leaves the processor to the bundles that make the first picture, until they have no more use for
 * it. That holds just as well for a node without a panel, or with a broken one.
 *
 * @param jars those that start first
 * @param longest the others start after this time in any case
 * @param tasks Linux's folder of this process's threads
 */
public record HeadStart(Set<Path> jars, Duration longest, Path tasks) {
  /** All bundles start together. */
  public static final HeadStart NONE = new HeadStart(Set.of(), Duration.ZERO, Path.of(""));

  private static final Duration LOOK = Duration.ofMillis(30);

  /** A thread's id and name take less, and its state comes next. */
  private static final int STAT_BYTES = 40;

  /** Waits until two looks in a row find no other thread at work. */
  void await(BooleanSupplier cancelled) {
    long end = System.nanoTime() + longest.toNanos();
    int idle = 0;
    while (idle < 2 && end - System.nanoTime() > 0 && !cancelled.getAsBoolean()) {
      LockSupport.parkNanos(LOOK.toNanos());
      idle = othersAreAtWork() ? 0 : idle + 1;
    }
  }

  private boolean othersAreAtWork() {
    int atWork = 0;
    File[] threads = Objects.requireNonNullElse(tasks.toFile().listFiles(), new File[0]);
    // The newest are the likeliest, and the one that looks is always at work.
    for (int i = threads.length - 1; i >= 0 && atWork < 2; i--) {
      atWork += isAtWork(threads[i]) ? 1 : 0;
    }
    return atWork > 1;
  }

  /** Tells whether a thread runs, or waits for the processor or the disk. */
  private static boolean isAtWork(File thread) {
    try (InputStream in = new FileInputStream(new File(thread, "stat"))) {
      String stat = new String(in.readNBytes(STAT_BYTES), StandardCharsets.ISO_8859_1);
      int state = stat.lastIndexOf(')') + 2;
      return stat.startsWith("R", state) || stat.startsWith("D", state);
    } catch (IOException ended) {
      return false;
    }
  }
}
