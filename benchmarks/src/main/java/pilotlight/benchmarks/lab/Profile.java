package pilotlight.benchmarks.lab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The processor time of a process's living threads, as the kernel has counted it.
 *
 * @param nanos by thread name, which the kernel cuts to 15 characters
 */
public record Profile(Map<String, Long> nanos) {
  private static final int SHOWN = 6;

  static Profile of(long pid) throws IOException {
    Map<String, Long> nanos = new HashMap<>();
    try (var threads = Files.newDirectoryStream(Path.of("/proc", String.valueOf(pid), "task"))) {
      for (Path thread : threads) {
        String running = Files.readString(thread.resolve("schedstat")).split(" ")[0];
        nanos.merge(
            Files.readString(thread.resolve("comm")).strip(), Long.parseLong(running), Long::sum);
      }
    }
    return new Profile(nanos);
  }

  /**
   * Returns the busiest threads since an earlier profile, in microseconds for each of {@code per}.
   */
  public String since(Profile earlier, double per) {
    return nanos.entrySet().stream()
        .map(
            now ->
                Map.entry(
                    now.getKey(), now.getValue() - earlier.nanos.getOrDefault(now.getKey(), 0L)))
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .limit(SHOWN)
        .map(thread -> thread.getKey() + " " + Math.round(thread.getValue() / per / 1000))
        .collect(Collectors.joining(", "));
  }
}
