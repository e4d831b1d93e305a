package pilotlight.foundation.device;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pilotlight.api.RefusedException;
import pilotlight.foundation.settings.SettingsName;

/**
 * The settings file of one panel's keys, inputs and outputs.
 *
 * @param setup absent if the file has faults
 * @param faults each as {@code file: key: cause}
 */
public record GpioFile(SettingsName name, Optional<GpioDriver.Setup> setup, List<String> faults) {
  /** Reads such files of a config folder, in the order of their names. */
  public static List<GpioFile> allIn(Path config, List<GpioDriver> drivers) throws IOException {
    List<GpioFile> found = new ArrayList<>();
    for (DeviceFile file : DeviceFile.allIn(config)) {
      drivers.stream()
          .filter(driver -> file.isOf(driver.settingsType()))
          .findFirst()
          .ifPresent(driver -> found.add(read(file, driver)));
    }
    return found;
  }

  private static GpioFile read(DeviceFile file, GpioDriver driver) {
    try {
      GpioDriver.Setup setup = driver.setup(file.read(driver.settingsType()));
      return new GpioFile(file.name(), Optional.of(setup), List.of());
    } catch (RefusedException e) {
      return new GpioFile(file.name(), Optional.empty(), file.describe(e));
    } catch (RuntimeException | Error e) {
      String fault = file.fileName() + ": its driver failed: " + e;
      return new GpioFile(file.name(), Optional.empty(), List.of(fault));
    }
  }
}
