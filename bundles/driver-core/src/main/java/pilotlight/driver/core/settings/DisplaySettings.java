package pilotlight.driver.core.settings;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import pilotlight.api.transport.Bus;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.api.transport.Signal;
import pilotlight.driver.core.chip.Controller;
import pilotlight.driver.core.chip.Mounting;
import pilotlight.driver.core.chip.PanelModel;
import pilotlight.driver.core.chip.Tuning;
import pilotlight.foundation.settings.SettingsName;

/**
 * One display's settings, checked.
 *
 * @param model with what the settings say of the module worked in
 * @param transport the name of the transport that has the wires
 * @param sleepCutsSupply whether /SHDN is low while the panel sleeps
 */
public record DisplaySettings(
    Controller controller,
    PanelModel model,
    String transport,
    DisplayWiring wiring,
    Mounting mounting,
    Tuning tuning,
    Timing timing,
    Framing framing,
    boolean sleepCutsSupply) {
  /** Returns the panel's name. */
  public String panel() {
    return wiring.panel();
  }

  /** Returns the name of the file that these settings belong in. */
  public String fileName() {
    return new SettingsName(DisplaySchema.pidOf(controller), panel()).fileName();
  }

  /** Returns what is allowed but unwise, each with its key and its cure. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    DisplayWiring.Spi spi = wiring.spi();
    if (spi != null && spi.hz() > model.maxHz()) {
      warnings.add(
          "spi.hz: %d is over this module's rating of %d. Lower it, or leave it out."
              .formatted(spi.hz(), model.maxHz()));
    }
    if (wiring.bus() == Bus.SPI_3WIRE && !wiring.lines().containsKey(Signal.CHIP_SELECT)) {
      warnings.add(
          "bus: spi-3wire needs /CS low through a whole message, and i.MX, DesignWare and PL022"
              + " controllers can raise their own between bytes. Unless the device tree has"
              + " cs-gpios for this device, wire /CS to a line and name it in gpio.cs.");
    }
    return warnings;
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
