package pilotlight.screen;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import pilotlight.testkit.Machine;

/** The screens in the source tree. */
final class ShippedScreens {
  static final Path EXAMPLES = Machine.checkout().resolve("config/examples");
  static final Path GALLERY = Machine.checkout().resolve("docs/images/widgets/widgets.yaml");

  private ShippedScreens() {}

  static List<Path> examples() {
    try (Stream<Path> files = Files.list(EXAMPLES)) {
      return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Path> all() {
    Path compass = Machine.checkout().resolve("examples/compass/screen.yaml");
    return Stream.concat(examples().stream(), Stream.of(GALLERY, compass)).toList();
  }

  static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
