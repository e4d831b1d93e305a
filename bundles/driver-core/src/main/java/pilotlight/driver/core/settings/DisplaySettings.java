package pilotlight.driver.core.settings;

import java.time.Duration;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.driver.core.chip.Controller;
import pilotlight.driver.core.chip.Mounting;
import pilotlight.driver.core.chip.PanelModel;
import pilotlight.driver.core.chip.Tuning;
import pilotlight.foundation.settings.SettingsName;

/**
 * One display's settings, checked.
 *
 * @param model with the settings for another maker's glass worked in
 * @param transport the name of the transport that has the wires
 * @param reusesWindows whether an address range that the controller has already is left out
 */
public record DisplaySettings(
    Controller controller,
    PanelModel model,
    String transport,
    DisplayWiring wiring,
    Mounting mounting,
    Tuning tuning,
    Timing timing,
    boolean reusesWindows) {
  /** Returns the panel's name. */
  public String panel() {
    return wiring.panel();
  }

  /** Returns the name of the file that these settings belong in. */
  public String fileName() {
    return new SettingsName(DisplaySchema.pidOf(controller), panel()).fileName();
  }

  /**
   * The times that no datasheet settles.
   *
   * @param refresh how often registers and picture are sent again; zero for never
   * @param resetWait from the end of a reset to the first command
   * @param spiCall what the planner takes one SPI call to cost, without its bytes
   * @param gpioCall what it takes one GPIO call to cost
   */
  public record Timing(Duration refresh, Duration resetWait, Duration spiCall, Duration gpioCall) {}
}
