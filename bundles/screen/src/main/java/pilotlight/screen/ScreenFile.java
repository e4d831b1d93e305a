package pilotlight.screen;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.api.command.Invocation;
import pilotlight.api.widget.WidgetType;
import pilotlight.foundation.text.Causes;
import pilotlight.screen.model.Limits;
import pilotlight.screen.model.Resources;
import pilotlight.screen.model.Screen;

/** A screen's file, the assets that lie beside it, and the widget types that a command finds. */
public final class ScreenFile implements Resources {
  /** The node is not known here, and no topic is subscribed to. */
  private static final String ANY_NODE = "node";

  private final Path path;
  private final Invocation invocation;
  private @Nullable List<GuardedWidgetType> widgetTypes;

  public ScreenFile(Path path, Invocation invocation) {
    this.path = path;
    this.invocation = invocation;
  }

  public Path path() {
    return path;
  }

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
      return Optional.of(start(beside(name), Limits.ASSET_BYTES));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  @Override
  public Optional<Path> assetFile(String name) {
    return Optional.of(beside(name)).filter(Files::isReadable);
  }

  /** Other bundles are started only for a screen that names a type that is not built in. */
  @Override
  public Optional<WidgetType> widgetType(String name) {
    if (widgetTypes == null) {
      widgetTypes =
          invocation.services(WidgetType.class).stream()
              .map(type -> new GuardedWidgetType(type, () -> {}))
              .toList();
    }
    return widgetTypes.stream()
        .filter(type -> type.name().equals(name))
        .map(WidgetType.class::cast)
        .findFirst();
  }

  /** Prints each fault as {@code file:line:column: message}. */
  public void printFaults(List<Problem> faults, PrintWriter out) {
    faults.forEach(fault -> out.println(fault.describe(path.toString())));
  }

  /** Prints each warning likewise. */
  public void printWarnings(List<Problem> warnings, PrintWriter out) {
    printFaults(
        warnings.stream()
            .map(it -> new Problem("warning: " + it.message(), it.line(), it.column()))
            .toList(),
        out);
  }

  private Path beside(String asset) {
    return path.resolveSibling("assets").resolve(asset);
  }

  /** Reads one byte past the limit: enough for the refusal, however large the file is. */
  private static byte[] start(Path file, int limit) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(limit + 1);
    }
  }
}
