package pilotlight.settings;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.foundation.settings.SettingsFile;
import pilotlight.foundation.settings.SettingsName;

/**
 * Reads the settings files of a folder. It compares content, not times: an edit may keep a file's
 * size within one tick of the clock.
 */
record SettingsFolder(Path path) {
  /** What one file holds: settings, or else problems. */
  record Content(SettingsName name, Map<String, String> settings, List<Problem> problems) {}

  /** Returns the content of each settings file, by the file's name. */
  Map<String, Content> read() throws IOException {
    Map<String, Content> files = new TreeMap<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
      for (Path file : entries) {
        String fileName = file.getFileName().toString();
        Optional<SettingsName> name = SettingsName.ofFile(fileName);
        if (name.isPresent() && Files.isRegularFile(file)) {
          files.put(fileName, read(file, name.get()));
        }
      }
    } catch (DirectoryIteratorException e) {
      throw new IOException(e.getCause());
    }
    return files;
  }

  private static Content read(Path file, SettingsName name) {
    try {
      return new Content(name, SettingsFile.read(file), List.of());
    } catch (RefusedException e) {
      return new Content(name, Map.of(), e.problems());
    }
  }
}
