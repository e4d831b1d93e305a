package pilotlight.foundation.device;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import pilotlight.api.RefusedException;
import pilotlight.api.command.Invocation;
import pilotlight.foundation.keypad.PanelKey;

/** What an operator can work one panel with, by the files of a config folder. */
public record InputDevices(boolean hasTouch, Set<PanelKey> keys) {
  /** Reads the files that the invocation's drivers know. A GPIO file with a fault is refused. */
  public static InputDevices of(Path config, String panel, Invocation invocation)
      throws RefusedException {
    try {
      Set<PanelKey> keys = EnumSet.noneOf(PanelKey.class);
      for (GpioFile file : GpioFile.allIn(config, invocation.services(GpioDriver.class))) {
        if (file.name().panel().equals(panel)) {
          GpioDriver.Setup setup =
              file.setup()
                  .orElseThrow(() -> new RefusedException("--config: " + file.faults().get(0)));
          keys.addAll(setup.keys());
        }
      }
      List<TouchDriver> drivers = invocation.services(TouchDriver.class);
      boolean hasTouch =
          DeviceFile.allIn(config).stream()
              .filter(file -> file.name().panel().equals(panel))
              .anyMatch(file -> drivers.stream().anyMatch(it -> file.isOf(it.settingsType())));
      return new InputDevices(hasTouch, keys);
    } catch (IOException e) {
      throw DisplayFile.unreadable(config, e);
    }
  }

  /** Tells whether there is touch or a key, with which an operator can wake the panel. */
  public boolean any() {
    return hasTouch || !keys.isEmpty();
  }
}
