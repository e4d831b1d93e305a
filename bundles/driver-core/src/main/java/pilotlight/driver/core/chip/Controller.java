package pilotlight.driver.core.chip;

import java.util.List;
import java.util.Optional;
import pilotlight.api.display.ControllerFunction;
import pilotlight.api.display.ControllerFunction.Scroll;
import pilotlight.api.graphics.Size;

/** One controller chip: all that a driver bundle has to supply. Implementations hold no state. */
public interface Controller {
  /** Returns the chip's name, such as {@code SSD1322}. */
  String name();

  /** Returns the modules that are built on it. */
  List<PanelModel> models();

  /** Returns the RAM's extent, in column addresses and rows. Neither is above 128. */
  Size ram();

  Dialect dialect();

  /** Returns what the chip lacks for this function, such as "partial display", if anything. */
  Optional<String> lack(ControllerFunction function);

  /**
   * Returns the module's init list with the tuning worked in. It sets every register that the
   * picture depends on, and its rows and directions are those of the RAM.
   */
  List<Command> registers(PanelModel model, Tuning tuning);

  /** Returns what makes the chip take commands again, whatever it was left doing. */
  List<Command> regain();

  /** Returns the grey table that {@link #registers} loads. */
  GreyTable greys(Tuning tuning);

  /** Returns the current, as a fraction of the recommended one. */
  default double drive(PanelModel model, Tuning tuning) {
    return tuning.contrast() * tuning.sixteenths() / 16;
  }

  /** Returns what locks or unlocks the chip; nothing if it has no lock. */
  default List<Command> lock(boolean locked) {
    return List.of();
  }

  /** Returns what starts or stops a band of RAM rows; nothing if the chip cannot scroll. */
  default List<Command> scroll(Scroll scroll) {
    return List.of();
  }
}
