package pilotlight.foundation.device;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.api.display.Geometry;
import pilotlight.api.driver.DisplayDriver;
import pilotlight.api.driver.DisplaySetup;
import pilotlight.api.settings.SettingsType;
import pilotlight.foundation.guard.Guard;
import pilotlight.foundation.guard.HangException;
import pilotlight.foundation.settings.SettingsFile;
import pilotlight.foundation.settings.SettingsName;
import pilotlight.foundation.text.Causes;
import pilotlight.foundation.text.Quote;

/**
 * One display's settings file.
 *
 * @param setup absent if the file has faults, or no driver
 * @param faults each as {@code file: key: cause}
 */
public record DisplayFile(SettingsName name, Optional<DisplaySetup> setup, List<String> faults) {
  private static final Duration LIMIT = Duration.ofSeconds(5);

  /** Reads the displays' files of a config folder, in the order of their names. */
  public static List<DisplayFile> allIn(Path config, List<DisplayDriver> drivers)
      throws IOException {
    List<DisplayFile> displays = new ArrayList<>();
    for (DeviceFile file : DeviceFile.allIn(config)) {
      drivers.stream()
          .flatMap(driver -> readGuarded(file, driver).stream())
          .findFirst()
          .or(() -> withoutDriver(file))
          .ifPresent(displays::add);
    }
    return displays;
  }

  /**
   * Returns the display of the panel that is named; without a name, of the only panel, or of the
   * one that a screen's file is named for. A refusal is worded for the option {@code --config}.
   */
  public static DisplayFile forScreen(
      Path screen, Path config, @Nullable String named, List<DisplayDriver> drivers)
      throws RefusedException {
    List<DisplayFile> displays;
    try {
      displays = allIn(config, drivers);
    } catch (IOException e) {
      throw unreadable(config, e);
    }
    List<String> panels = displays.stream().map(file -> file.name().panel()).toList();
    String stem = String.valueOf(screen.getFileName()).replaceFirst("\\.[^.]*$", "");
    String panel = named != null ? named : panels.size() == 1 ? panels.get(0) : stem;
    if (!panels.contains(panel)) {
      throw new RefusedException(
          "--config: %s has no panel %s. Choose one of %s with --panel."
              .formatted(config, Quote.of(panel), panels));
    }
    return displays.get(panels.indexOf(panel));
  }

  /**
   * Returns the module and how it is turned, or says for {@code --config} why that is not known.
   */
  public Geometry geometry() throws RefusedException {
    if (lacksDriver()) {
      throw new RefusedException(
          "--config: no bundle offers a DisplayDriver for %s. If one is deployed, name the state folder with --state."
              .formatted(name.fileName()));
    }
    return setup
        .orElseThrow(
            () ->
                new RefusedException(
                    faults.stream().map(fault -> Problem.of("--config: " + fault)).toList()))
        .geometry();
  }

  /** Tells whether the file would make a panel, but no {@link DisplayDriver} reads its type. */
  public boolean lacksDriver() {
    return setup.isEmpty() && faults.isEmpty();
  }

  /** Says that the folder of the option {@code --config} cannot be read. */
  public static RefusedException unreadable(Path config, IOException cause) {
    return new RefusedException("--config: cannot read " + config + ": " + Causes.of(cause) + ".");
  }

  private static Optional<DisplayFile> readGuarded(DeviceFile file, DisplayDriver driver) {
    Class<?> code = driver.getClass();
    try (Guard guard = new Guard(code, "the driver " + code.getName(), LIMIT)) {
      SettingsType type;
      try {
        type = guard.call(driver::settingsType);
      } catch (HangException | RuntimeException | Error unusable) {
        // Its own files then lack a driver, and those of other drivers are not affected.
        return Optional.empty();
      }
      return file.isOf(type)
          ? Optional.of(guard.call(() -> read(file, driver, type)))
          : Optional.empty();
    } catch (HangException e) {
      return Optional.of(faulty(file, List.of(file.fileName() + ": " + e.getMessage())));
    }
  }

  private static DisplayFile read(DeviceFile file, DisplayDriver driver, SettingsType type) {
    try {
      return new DisplayFile(file.name(), Optional.of(driver.setup(file.read(type))), List.of());
    } catch (RefusedException e) {
      return faulty(file, file.describe(e));
    } catch (RuntimeException | Error e) {
      return faulty(file, List.of(file.fileName() + ": its driver failed: " + e));
    }
  }

  private static Optional<DisplayFile> withoutDriver(DeviceFile file) {
    try {
      SettingsType type = new UnknownType(file.name(), SettingsFile.read(file.path()).keySet());
      return type.makesPanel() ? Optional.of(faulty(file, List.of())) : Optional.empty();
    } catch (RefusedException notKnownToBeADisplay) {
      return Optional.empty();
    }
  }

  private static DisplayFile faulty(DeviceFile file, List<String> faults) {
    return new DisplayFile(file.name(), Optional.empty(), faults);
  }
}
