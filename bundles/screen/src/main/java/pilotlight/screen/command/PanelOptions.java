package pilotlight.screen.command;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import pilotlight.api.RefusedException;
import pilotlight.api.command.Invocation;
import pilotlight.api.display.Geometry;
import pilotlight.api.display.Glass;
import pilotlight.api.display.GlassCatalog;
import pilotlight.api.driver.DisplayDriver;
import pilotlight.api.graphics.Rotation;
import pilotlight.foundation.device.DisplayFile;
import pilotlight.foundation.device.Glasses;
import pilotlight.screen.Preview;

/** The options that say how a panel is set up. */
final class PanelOptions {
  private static final int LARGEST_SHIFT = 16;

  @Option(
      names = "--model",
      paramLabel = "M",
      description = "The module. Default: the panel's in --config.")
  private @Nullable String model;

  @Option(
      names = "--config",
      paramLabel = "DIR",
      description = "A config folder with the panel's files.")
  private @Nullable Path config;

  @Option(
      names = "--panel",
      paramLabel = "NAME",
      description = "With --config. Default: the only panel, or the one that FILE is named for.")
  private @Nullable String panel;

  @Option(
      names = "--rotation",
      paramLabel = "DEGREES",
      description = "0, 90, 180 or 270. Default: the panel's in --config, or 0.")
  private @Nullable Integer degrees;

  @Option(
      names = "--shift",
      paramLabel = "PIXELS",
      description = "The panel's shift.pixels. Default: 2.")
  private int shift = Preview.DEFAULT_SHIFT;

  Optional<Path> config() {
    return Optional.ofNullable(config);
  }

  /** Returns the display in {@code --config} that a screen is meant for, if that is given. */
  Optional<DisplayFile> display(Path screen, Invocation invocation, CommandLine line)
      throws RefusedException {
    if (config != null) {
      return Optional.of(
          DisplayFile.forScreen(screen, config, panel, invocation.services(DisplayDriver.class)));
    }
    if (panel != null) {
      throw new ParameterException(line, "--panel: needs --config.");
    }
    return Optional.empty();
  }

  /**
   * Returns the display's geometry, with what the options say instead; none if there is neither.
   */
  Optional<Geometry> geometry(
      Optional<DisplayFile> display, Invocation invocation, CommandLine line)
      throws RefusedException {
    Geometry configured = display.isPresent() ? display.get().geometry() : null;
    Glass glass = configured == null ? null : configured.glass();
    if (model != null && (glass == null || !glass.model().equalsIgnoreCase(model.strip()))) {
      try {
        glass = Glasses.named(model, invocation.services(GlassCatalog.class));
      } catch (RefusedException e) {
        throw new ParameterException(line, "--model: " + e.getMessage(), e);
      }
    }
    if (glass == null) {
      return Optional.empty();
    }
    if (shift < 0 || shift > LARGEST_SHIFT) {
      throw new ParameterException(line, "--shift: expected 0 to " + LARGEST_SHIFT + ".");
    }
    Rotation usual = configured == null ? Rotation.R0 : configured.rotation();
    return Optional.of(new Geometry(glass, degrees == null ? usual : rotation(degrees, line)));
  }

  int shift() {
    return shift;
  }

  private static Rotation rotation(int degrees, CommandLine line) {
    return Arrays.stream(Rotation.values())
        .filter(it -> it.degrees() == degrees)
        .findFirst()
        .orElseThrow(() -> new ParameterException(line, "--rotation: expected 0, 90, 180 or 270."));
  }
}
