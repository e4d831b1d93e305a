package pilotlight.web.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pilotlight.foundation.text.TextDecoder;

/** The example screens in a folder, which need not exist. */
record Examples(Path folder) {
  private static final String SUFFIX = ".yaml";

  List<String> names() {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(SUFFIX))
          .map(name -> name.substring(0, name.length() - SUFFIX.length()))
          .sorted()
          .toList();
    } catch (IOException none) {
      return List.of();
    }
  }

  /** Only a name from the listing ever becomes a path. */
  Optional<String> text(String name) throws IOException {
    if (!names().contains(name)) {
      return Optional.empty();
    }
    return Optional.of(TextDecoder.decode(Files.readAllBytes(folder.resolve(name + SUFFIX))));
  }
}
