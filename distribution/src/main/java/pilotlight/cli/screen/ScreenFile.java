package pilotlight.cli.screen;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.foundation.text.Causes;
import pilotlight.screen.Screens;
import pilotlight.screen.model.Limits;
import pilotlight.screen.model.Resources;
import pilotlight.screen.model.Screen;

/** A screen's file, and the assets that lie beside it. */
public record ScreenFile(Path path) implements Resources {
  /** The node is not known here, and no topic is subscribed to. */
  private static final String ANY_NODE = "node";

  /** Reads and checks the screen. */
  public Screen read() throws RefusedException {
    try {
      return Screens.read(start(path, Limits.DOCUMENT_BYTES), ANY_NODE);
    } catch (IOException e) {
      throw new RefusedException("cannot be read: " + Causes.of(e) + ".");
    }
  }

  @Override
  public Optional<byte[]> asset(String name) {
    try {
      return Optional.of(start(path.resolveSibling("assets").resolve(name), Limits.ASSET_BYTES));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Prints each fault as {@code file:line:column: message}. */
  public void printFaults(List<Problem> faults, PrintWriter out) {
    faults.forEach(fault -> out.println(fault.describe(path.toString())));
  }

  void printWarnings(List<Problem> warnings, PrintWriter out) {
    printFaults(
        warnings.stream()
            .map(it -> new Problem("warning: " + it.message(), it.line(), it.column()))
            .toList(),
        out);
  }

  /** Reads one byte past the limit: enough for the refusal, however large the file is. */
  private static byte[] start(Path file, int limit) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(limit + 1);
    }
  }
}
