package pilotlight.launcher.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilotlight.api.TimeSource;
import pilotlight.foundation.node.DeployFiles;
import pilotlight.foundation.text.Causes;
import pilotlight.foundation.watch.FileWatch;
import pilotlight.launcher.files.FileTrees;

/** A folder that jars are dropped into. Beside one that is not used, a file says why. */
final class DropFolder {
  private static final Logger LOG = LoggerFactory.getLogger(DropFolder.class);

  private final Path folder;
  private final Path copies;
  private final TimeSource time;
  private final FileWatch watch;
  private final Map<Path, BundleJar> jars = new TreeMap<>();
  private final Map<Path, String> reasons = new ConcurrentHashMap<>();

  DropFolder(Path folder, Path copies, TimeSource time) {
    this.folder = folder;
    this.copies = copies;
    this.time = time;
    this.watch = FileWatch.ofFolder(folder, DeployFiles::isJar, time.nanos());
  }

  void wakeOnEvents(Runnable wake) {
    watch.wakeOnEvents(wake);
  }

  /** Tells, once, that the jars have changed and come to rest. */
  boolean changed() {
    return watch.changed(time.nanos());
  }

  Duration untilNextLook() {
    return watch.untilNextLook(time.nanos());
  }

  /**
   * Returns the whole jars, lowest version first. While a file is being overwritten, what it held
   * before still counts; so does everything while the folder cannot be read.
   */
  List<BundleJar> scan() {
    try {
      List<Path> files =
          FileTrees.list(folder).stream()
              .filter(file -> DeployFiles.isJar(file.getFileName().toString()))
              .toList();
      jars.keySet().retainAll(files);
      reasons.keySet().retainAll(files);
      files.forEach(this::read);
    } catch (IOException e) {
      LOG.error("Cannot read {}: {}", folder, Causes.of(e));
      reasons.put(folder, "cannot be read: " + Causes.of(e));
    }
    return jars.values().stream().sorted(Comparator.comparing(BundleJar::version)).toList();
  }

  /** Removes the refusals of jars that are gone. */
  void removeOldRefusals() {
    try {
      for (Path file : FileTrees.list(folder)) {
        if (DeployFiles.refusedBy(file).filter(Files::notExists).isPresent()) {
          FileTrees.deleteQuietly(file);
        }
      }
    } catch (IOException e) {
      LOG.debug("The scan reports this.", e);
    }
  }

  /** Returns the jar that was written last. */
  Optional<BundleJar> newest() {
    return jars.keySet().stream()
        .max(Comparator.comparingLong(file -> file.toFile().lastModified()))
        .map(jars::get);
  }

  /** Returns why each file is not used, also where that could not be written. For any thread. */
  Map<Path, String> reasons() {
    return Map.copyOf(reasons);
  }

  /** Says why a jar of this folder is not used. */
  void refuse(BundleJar jar, String reason) {
    filesOf(jar).forEach(file -> refuse(file, reason));
  }

  /** Withdraws what was said against a jar of this folder. */
  void accept(BundleJar jar) {
    filesOf(jar).forEach(this::withdraw);
  }

  private List<Path> filesOf(BundleJar jar) {
    return jars.keySet().stream().filter(file -> jar.equals(jars.get(file))).toList();
  }

  private void read(Path file) {
    try {
      BundleJar jar = BundleJar.copyOf(file, copies);
      if (!jar.equals(jars.put(file, jar))) {
        withdraw(file);
      }
    } catch (NoSuchFileException gone) {
      jars.remove(file);
    } catch (IOException e) {
      // A file that is still growing is nothing to complain of, and will be read again.
      if (watch.isUnchanged(time.nanos())) {
        refuse(file, Causes.of(e));
      }
    }
  }

  private void refuse(Path file, String reason) {
    if (!reason.equals(reasons.put(file, reason))) {
      LOG.error("{} is not used: {}", file, reason);
      Path refusal = DeployFiles.refusalOf(file);
      try {
        Files.writeString(refusal, reason + "\n");
      } catch (IOException e) {
        LOG.warn("Cannot write {}: {}", refusal, Causes.of(e));
      }
    }
  }

  private void withdraw(Path file) {
    reasons.remove(file);
    FileTrees.deleteQuietly(DeployFiles.refusalOf(file));
  }
}
