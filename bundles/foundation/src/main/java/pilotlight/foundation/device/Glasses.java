package pilotlight.foundation.device;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pilotlight.api.RefusedException;
import pilotlight.api.display.Glass;
import pilotlight.api.display.GlassCatalog;
import pilotlight.api.driver.DisplayDriver;
import pilotlight.api.driver.DisplaySetup;
import pilotlight.foundation.settings.Syntax;

/** Finds a module by its part number. */
public final class Glasses {
  private Glasses() {}

  /** Returns the module with this part number, in any letter case, or says which there are. */
  public static Glass named(String model, List<? extends GlassCatalog> catalogs)
      throws RefusedException {
    Map<String, Glass> all = new LinkedHashMap<>();
    catalogs.stream()
        .flatMap(catalog -> catalog.glasses().stream())
        .forEach(glass -> all.putIfAbsent(glass.model(), glass));
    return Syntax.choice(List.copyOf(all.values()), Glass::model).parse(model.strip());
  }

  /** Returns a simulated display of this module, with nothing else set. */
  public static DisplaySetup simulated(Glass glass, List<? extends DisplayDriver> drivers)
      throws RefusedException {
    Map<String, String> settings = Map.of("model", glass.model(), "transport", "sim");
    for (DisplayDriver driver : drivers) {
      if (driver.settingsType().check(settings).isEmpty()) {
        DisplaySetup setup = driver.setup(settings);
        if (setup.geometry().glass().equals(glass)) {
          return setup;
        }
      }
    }
    throw new RefusedException(
        "--model: no driver sets up %s by itself. Name a folder with its file with --config."
            .formatted(glass.model()));
  }
}
