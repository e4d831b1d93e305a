package pilotlight.foundation.time;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleSupplier;
import pilotlight.api.TimeSource;

/**
 * How much of the time since the last look counts against a deadline, by what Linux says that this
 * process's other threads are doing. Any of them may be the one that is waited for, or hold its
 * lock. Without {@code /proc}, all time counts. Not thread-safe.
 */
final class Pace implements DoubleSupplier {
  /** All threads sleep, so more time would not help. */
  static final double IDLE = 1;

  /** A thread waits for a disk or a bus, or the process has a whole processor. */
  static final double WORKING = 0.25;

  /** Even a process that gets next to nothing comes to an end. */
  private static final double LEAST_SHARE = 1.0 / 32;

  /** {@code USER_HZ} is 100 on all the architectures that we run on. */
  private static final long TICK_NANOS = 10_000_000;

  /** Counted from the state, which follows the name in a {@code stat} file. */
  private static final int USER_TICKS = 11;

  private static final int SYSTEM_TICKS = 12;

  private final String proc;
  private final TimeSource time;
  private long lookedAt;
  private long ticks = -1;

  Pace(String proc, TimeSource time) {
    this.proc = proc;
    this.time = time;
  }

  /** Another clock than the system's has nothing to do with this process, and may give its own. */
  static DoubleSupplier of(TimeSource time) {
    if (time instanceof DoubleSupplier own) {
      return own;
    }
    return time == TimeSource.SYSTEM ? new Pace("/proc", time) : () -> IDLE;
  }

  @Override
  public double getAsDouble() {
    try {
      double share = processorShare();
      return switch (busiestState()) {
        case 'R' -> WORKING * share;
        case 'D' -> WORKING;
        default -> IDLE;
      };
    } catch (IOException noProc) {
      return IDLE;
    }
  }

  /** Returns how much of one processor the process has had since the last look; at first, all. */
  private double processorShare() throws IOException {
    String[] fields = fieldsOf(new File(proc, "self/stat")).split(" ");
    long ticksBefore = ticks;
    long before = lookedAt;
    ticks = Long.parseLong(fields[USER_TICKS]) + Long.parseLong(fields[SYSTEM_TICKS]);
    lookedAt = time.nanos();
    if (ticksBefore < 0 || lookedAt == before) {
      return 1;
    }
    double share = (double) (ticks - ticksBefore) * TICK_NANOS / (lookedAt - before);
    return Math.max(LEAST_SHARE, Math.min(1, share));
  }

  /** Returns R if a thread runs or waits for a processor, else D if one waits for a device. */
  private char busiestState() throws IOException {
    String self =
        String.valueOf(Files.readSymbolicLink(Path.of(proc, "thread-self")).getFileName());
    File[] threads = new File(proc, "self/task").listFiles();
    char busiest = 'S';
    // The newest threads are the likeliest to be at work.
    for (int i = threads == null ? -1 : threads.length - 1; i >= 0 && busiest != 'R'; i--) {
      char state = threads[i].getName().equals(self) ? 'S' : stateOf(threads[i]);
      busiest = state == 'R' || state == 'D' ? state : busiest;
    }
    return busiest;
  }

  private static char stateOf(File thread) {
    try {
      return fieldsOf(new File(thread, "stat")).charAt(0);
    } catch (IOException endedMeanwhile) {
      return 'X';
    }
  }

  /** The name may hold spaces and brackets. A channel would fail in an interrupted thread. */
  private static String fieldsOf(File stat) throws IOException {
    try (InputStream in = new FileInputStream(stat)) {
      String line = new String(in.readNBytes(1024), ISO_8859_1);
      int start = line.lastIndexOf(") ") + 2;
      if (start < 2) {
        throw new IOException(stat + " has no name in it");
      }
      return line.substring(start);
    }
  }
}
