package pilotlight.touch.ft5426;

import java.time.Duration;
import pilotlight.api.transport.TouchWiring;
import pilotlight.foundation.settings.SettingsName;
import pilotlight.touch.ft5426.finger.Axes;
import pilotlight.touch.ft5426.gesture.Thresholds;

/**
 * One touch controller's checked settings.
 *
 * @param poll how often to look for a first finger when there is no interrupt line
 */
public record TouchSettings(
    String transport, TouchWiring wiring, Duration poll, Axes axes, Thresholds thresholds) {

  /** Returns the name of the file that holds them. */
  public String fileName() {
    return new SettingsName(Ft5426Settings.PID, wiring.panel()).fileName();
  }
}
