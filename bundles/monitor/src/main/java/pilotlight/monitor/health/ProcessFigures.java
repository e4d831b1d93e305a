package pilotlight.monitor.health;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.slf4j.LoggerFactory;
import pilotlight.api.health.Metric;
import pilotlight.api.health.Probe;

/** The process's own figures, from {@code /proc}: the JDK's management classes cost megabytes. */
final class ProcessFigures implements Probe {
  @Override
  public List<Metric> metrics() {
    List<Metric> metrics = new ArrayList<>();
    Runtime runtime = Runtime.getRuntime();
    long heap = runtime.totalMemory() - runtime.freeMemory();
    metrics.add(gauge("pilotlight_heap_bytes", "Java heap in use, garbage included.", heap));
    String[] descriptors = new File("/proc/self/fd").list();
    if (descriptors != null) {
      metrics.add(gauge("process_open_fds", "Open file descriptors.", descriptors.length));
    }
    try {
      for (String line : Files.readAllLines(Path.of("/proc/self/status"))) {
        String[] words = line.split("\\s+");
        if (words[0].equals("VmRSS:")) {
          long bytes = Long.parseLong(words[1]) * 1024;
          metrics.add(gauge("process_resident_memory_bytes", "Resident memory.", bytes));
        } else if (words[0].equals("Threads:")) {
          metrics.add(gauge("process_threads", "Threads.", Long.parseLong(words[1])));
        }
      }
    } catch (IOException e) {
      LoggerFactory.getLogger(ProcessFigures.class).debug("There is no /proc here.", e);
    }
    return metrics;
  }

  private static Metric gauge(String name, String help, long value) {
    return new Metric(name, help, Map.of(), (double) value);
  }
}
