package pilotlight.launcher.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilotlight.foundation.retry.Threads;
import pilotlight.foundation.store.AtomicFiles;
import pilotlight.foundation.text.Causes;

/**
 * Runs {@code pilotlight archive-classes} beside a node that had to start without an archive.
 *
 * @param inputs tells one JVM and installation from another
 */
public record ArchiveMaker(Path script, Path folder, String inputs, Path meminfo) {
  /** A failure that repeats must neither wear the flash nor slow every start. */
  static final int MOST_TRIES = 3;

  private static final Logger LOG = LoggerFactory.getLogger(ArchiveMaker.class);

  /** Past the start, and past the short runs of a crash loop. */
  private static final Duration DELAY = Duration.ofMinutes(1);

  private static final long ROOM_MEBIBYTES = 100;
  private static final long MEMORY_MEBIBYTES = 200;

  /** Plans the making, if {@code bin/pilotlight} has asked for it. */
  public static void startIfWanted(Path script) {
    String folder = System.getProperty("pilotlight.archive.folder");
    String inputs = System.getProperty("pilotlight.archive.inputs");
    if (folder != null && inputs != null) {
      ArchiveMaker maker =
          new ArchiveMaker(script, Path.of(folder), inputs, Path.of("/proc/meminfo"));
      Threads.daemon("pilotlight-archive", () -> maker.makeAfter(DELAY)).start();
    }
  }

  void makeAfter(Duration delay) {
    try {
      Thread.sleep(delay.toMillis());
      Optional<String> obstacle = obstacle();
      if (obstacle.isEmpty()) {
        obstacle = make();
      }
      obstacle.ifPresentOrElse(
          ArchiveMaker::report, () -> LOG.info("Archived the classes, for faster starts."));
    } catch (IOException e) {
      report(Causes.of(e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Optional<String> obstacle() throws IOException {
    if (Collections.frequency(tries(), inputs) >= MOST_TRIES) {
      return Optional.of("it was tried " + MOST_TRIES + " times");
    }
    if (Files.createDirectories(folder).toFile().getUsableSpace() >> 20 < ROOM_MEBIBYTES) {
      return Optional.of("less than " + ROOM_MEBIBYTES + " MiB of the disk are free");
    }
    if (availableKibibytes() >> 10 < MEMORY_MEBIBYTES) {
      return Optional.of("less than " + MEMORY_MEBIBYTES + " MiB of memory are free");
    }
    return Optional.empty();
  }

  /** The try is counted first, since it may be what ends the node. */
  private Optional<String> make() throws IOException, InterruptedException {
    List<String> tries = new ArrayList<>(tries());
    tries.add(inputs);
    AtomicFiles.write(folder.resolve("tries"), String.join("\n", tries).getBytes(UTF_8));
    ProcessBuilder command =
        new ProcessBuilder("nice", "-n", "19", script.toString(), "archive-classes")
            .redirectErrorStream(true)
            .redirectOutput(Redirect.DISCARD);
    command.environment().put("PILOTLIGHT_CLASS_ARCHIVE", folder.toString());
    return command.start().waitFor() == 0
        ? Optional.empty()
        : Optional.of("`pilotlight archive-classes` fails");
  }

  private List<String> tries() throws IOException {
    Path file = folder.resolve("tries");
    return Files.exists(file)
        ? new String(Files.readAllBytes(file), UTF_8).lines().toList()
        : List.of();
  }

  private long availableKibibytes() throws IOException {
    return Files.readAllLines(meminfo).stream()
        .filter(line -> line.startsWith("MemAvailable:"))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
        .sum();
  }

  private static void report(String obstacle) {
    LOG.info("No class archive is made, so starts take longer: {}.", obstacle);
  }
}
