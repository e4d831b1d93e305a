package pilotlight.cli.wear;

import java.util.HashMap;
import java.util.Map;
import pilotlight.api.TimeSource;
import pilotlight.api.display.Emission;
import pilotlight.api.display.Geometry;
import pilotlight.compositor.wear.Ledger;
import pilotlight.driver.core.panel.PanelDisplay;
import pilotlight.driver.core.settings.DisplaySettings;

/** How the real driver would turn pixels and a contrast into light. */
final class Drive {
  private final DisplaySettings settings;
  private final PanelDisplay unplugged;
  private final Map<Double, Double> stresses = new HashMap<>();

  Drive(DisplaySettings settings) {
    this.settings = settings;
    this.unplugged = new PanelDisplay(settings, TimeSource.SYSTEM, span -> {}, () -> {});
  }

  Geometry geometry() {
    return unplugged.geometry();
  }

  /** Returns the duty of each level. Its drive means nothing. */
  Emission emission() {
    return unplugged.emission();
  }

  /** Returns how many hours at the recommended drive an hour at this contrast is worth. */
  double stress(double contrast) {
    return stresses.computeIfAbsent(
        contrast,
        any ->
            Ledger.stress(
                settings
                    .controller()
                    .drive(settings.model(), settings.tuning().withContrast(contrast))));
  }
}
