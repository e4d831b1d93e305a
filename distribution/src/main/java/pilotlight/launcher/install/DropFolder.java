package pilotlight.launcher.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilotlight.launcher.FileTrees;

/** A folder that jars are dropped into. Beside one that is not used, a note says why. */
final class DropFolder {
  private static final Logger LOG = LoggerFactory.getLogger(DropFolder.class);
  private static final String NOTE = ".refused";

  private final Path folder;
  private final Path copies;
  private final Map<Path, List<?>> stamps = new HashMap<>();
  private final Map<Path, BundleJar> jars = new TreeMap<>();
  private final Map<Path, String> reasons = new HashMap<>();

  DropFolder(Path folder, Path copies) {
    this.folder = folder;
    this.copies = copies;
  }

  /**
   * Returns the whole jars, lowest version first. While a file is being overwritten, what it held
   * before still counts.
   */
  List<BundleJar> scan() throws IOException {
    List<Path> files = FileTrees.list(folder);
    List<Path> present = new ArrayList<>();
    for (Path file : files) {
      String name = file.getFileName().toString();
      if (name.endsWith(NOTE) && !Files.exists(folder.resolve(name.replace(NOTE, "")))) {
        Files.deleteIfExists(file);
      } else if (name.toLowerCase(Locale.ROOT).endsWith(".jar")
          && !name.startsWith(".")
          && look(file)) {
        present.add(file);
      }
    }
    stamps.keySet().retainAll(present);
    jars.keySet().retainAll(present);
    reasons.keySet().retainAll(present);
    return jars.values().stream().sorted(Comparator.comparing(BundleJar::version)).toList();
  }

  boolean isEmpty() {
    String[] names = folder.toFile().list();
    return names == null || names.length == 0;
  }

  /** Says why a jar of this folder is not used. */
  void refuse(BundleJar jar, String reason) {
    jars.forEach(
        (file, held) -> {
          if (held.equals(jar)) {
            note(file, reason);
          }
        });
  }

  /** Withdraws what was said against a jar of this folder. */
  void accept(BundleJar jar) {
    jars.forEach(
        (file, held) -> {
          if (held.equals(jar)) {
            clearNote(file);
          }
        });
  }

  /** Reads a file if it has changed, and tells whether it is still there. */
  private boolean look(Path file) {
    try {
      BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
      List<?> stamp = Arrays.asList(facts.size(), facts.lastModifiedTime(), facts.fileKey());
      boolean changed = !stamp.equals(stamps.put(file, stamp));
      if (changed || !(jars.containsKey(file) || reasons.containsKey(file))) {
        read(file, changed);
      }
      return true;
    } catch (NoSuchFileException gone) {
      return false;
    } catch (IOException e) {
      note(file, e.toString());
      return true;
    }
  }

  private void read(Path file, boolean justChanged) throws NoSuchFileException {
    clearNote(file);
    try {
      jars.put(file, BundleJar.copyOf(file, copies));
    } catch (NoSuchFileException gone) {
      throw gone;
    } catch (IOException e) {
      // A file that is still growing is nothing to complain of.
      if (!justChanged || jars.containsKey(file)) {
        note(file, String.valueOf(e.getMessage()));
      }
    }
  }

  private void note(Path file, String reason) {
    if (!reason.equals(reasons.put(file, reason))) {
      LOG.error("{} is not used: {}", file, reason);
      try {
        Files.writeString(noteOf(file), reason + "\n");
      } catch (IOException e) {
        LOG.warn("Cannot write {}: {}", noteOf(file), e.toString());
      }
    }
  }

  private void clearNote(Path file) {
    reasons.remove(file);
    FileTrees.deleteQuietly(noteOf(file));
  }

  private static Path noteOf(Path file) {
    return file.resolveSibling(file.getFileName() + NOTE);
  }
}
