package pilotlight.foundation.command;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a node's folders are. */
public final class FolderOptions {
  @Option(
      names = "--config",
      paramLabel = "DIR",
      description = "Settings and screens. Default: PILOTLIGHT_CONFIG, or etc/ beside bin/.")
  private @Nullable Path config;

  @Option(
      names = "--state",
      paramLabel = "DIR",
      description = "What the node stores. Default: PILOTLIGHT_STATE, or var/ beside bin/.")
  private @Nullable Path state;

  /** Reads arguments that are just these options, each once and with its value after a space. */
  public static Optional<FolderOptions> ofPlain(List<String> arguments) {
    FolderOptions options = new FolderOptions();
    for (int i = 0; i < arguments.size(); i += 2) {
      String name = arguments.get(i);
      if (i + 1 == arguments.size() || arguments.get(i + 1).startsWith("-")) {
        return Optional.empty();
      } else if (name.equals("--config") && options.config == null) {
        options.config = Path.of(arguments.get(i + 1));
      } else if (name.equals("--state") && options.state == null) {
        options.state = Path.of(arguments.get(i + 1));
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(options);
  }

  /**
   * Picks these options out of any command's arguments, whose faults are that command's to tell.
   */
  public static FolderOptions foundIn(List<String> arguments) {
    int end = arguments.indexOf("--");
    List<String> options = end < 0 ? arguments : arguments.subList(0, end);
    FolderOptions found = new FolderOptions();
    found.config = valueOf("--config", options);
    found.state = valueOf("--state", options);
    return found;
  }

  private static @Nullable Path valueOf(String name, List<String> options) {
    for (int i = 0; i < options.size(); i++) {
      if (options.get(i).startsWith(name + "=")) {
        return Path.of(options.get(i).substring(name.length() + 1));
      }
      if (options.get(i).equals(name) && i + 1 < options.size()) {
        return Path.of(options.get(i + 1));
      }
    }
    return null;
  }

  /** Returns the sentence that tells what to do about a config folder that cannot be read. */
  public static String cureFor(IOException failure) {
    return failure instanceof AccessDeniedException
        ? "Run this with sudo."
        : "Name the config folder with --config.";
  }

  /** Returns the folder that holds {@code bin/}. */
  public static Path home() {
    return Path.of(System.getProperty("pilotlight.home", "")).toAbsolutePath();
  }

  /** Returns the config folder, as an absolute path. */
  public Path config() {
    return chosen(config, "PILOTLIGHT_CONFIG", "etc");
  }

  /** Returns the state folder, as an absolute path. */
  public Path state() {
    return chosen(state, "PILOTLIGHT_STATE", "var");
  }

  /** Tells whether {@code --state} was given. */
  public boolean namesState() {
    return state != null;
  }

  private static Path chosen(@Nullable Path given, String variable, String shipped) {
    String inherited = Objects.requireNonNullElse(System.getenv(variable), "");
    Path fallback = inherited.isEmpty() ? home().resolve(shipped) : Path.of(inherited);
    return Objects.requireNonNullElse(given, fallback).toAbsolutePath();
  }
}
