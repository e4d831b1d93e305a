package pilotlight.benchmarks.lab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The processor time of a process and of its living threads, as the kernel has counted it. */
public final class Profile {
  private static final int SHOWN = 8;

  /** The kernel rounds a process's user time and its system time down to 10 ms each. */
  private static final Duration ROUNDING = Duration.ofMillis(20);

  /** The kernel cuts a name to 15 characters. */
  private record Task(String id, String name) {}

  private final Duration process;
  private final Map<Task, Long> nanos = new HashMap<>();

  Profile(long pid, Duration process) throws IOException {
    this.process = process;
    try (var threads = Files.newDirectoryStream(Path.of("/proc", String.valueOf(pid), "task"))) {
      for (Path thread : threads) {
        try {
          String running = Files.readString(thread.resolve("schedstat")).split(" ")[0];
          String name = Files.readString(thread.resolve("comm")).strip();
          nanos.put(new Task(thread.toString(), name), Long.parseLong(running));
        } catch (IOException e) {
          if (Files.exists(thread)) {
            throw e;
          }
        }
      }
    }
  }

  /**
   * Returns the whole process's microseconds since an earlier profile. The threads' counts are
   * exact but lack those that have ended, which the process's coarser count makes up for.
   */
  public double microsSince(Profile earlier) {
    long living = byName(earlier).values().stream().mapToLong(Long::longValue).sum();
    return Math.max(living, process.minus(earlier.process).minus(ROUNDING).toNanos()) / 1e3;
  }

  /**
   * Returns the busiest threads since an earlier profile, in microseconds for each of {@code per}.
   */
  public String since(Profile earlier, double per) {
    return byName(earlier).entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .limit(SHOWN)
        .map(thread -> thread.getKey() + " " + Math.round(thread.getValue() / per / 1000))
        .collect(Collectors.joining(", "));
  }

  /** Returns the microseconds from each profile to the next. */
  public static double[] microsBetween(List<Profile> profiles) {
    return IntStream.range(1, profiles.size())
        .mapToDouble(i -> profiles.get(i).microsSince(profiles.get(i - 1)))
        .toArray();
  }

  private Map<String, Long> byName(Profile earlier) {
    Map<String, Long> spent = new HashMap<>();
    nanos.forEach(
        (task, now) ->
            spent.merge(task.name(), now - earlier.nanos.getOrDefault(task, 0L), Long::sum));
    return spent;
  }
}
