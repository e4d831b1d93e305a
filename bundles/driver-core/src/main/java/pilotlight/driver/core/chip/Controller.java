package pilotlight.driver.core.chip;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pilotlight.api.display.ControllerFunction;
import pilotlight.api.display.ControllerFunction.Scroll;
import pilotlight.api.graphics.Size;
import pilotlight.api.transport.Bus;

/** One controller chip: all that a driver bundle has to supply. Implementations hold no state. */
public interface Controller {
  /** Returns the chip's name, such as {@code SSD1322}. */
  String name();

  /**
   * Returns the modules that are built on it. The first one's packing and clock are the chip's own.
   */
  List<PanelModel> models();

  /** Returns the RAM's extent, in column addresses and rows. Neither is above 128. */
  Size ram();

  Dialect dialect();

  /** Returns the buses that the chip can be strapped for. */
  default Set<Bus> buses() {
    return EnumSet.allOf(Bus.class);
  }

  InitRules initRules();

  GreyScale greyScale();

  /** Returns the current that registers set, in any unit that is proportional to it. */
  double current(Registers registers);

  /** Returns why these registers do not go together, if so. */
  default Optional<String> objection(Registers registers) {
    return Optional.empty();
  }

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
  default GreyTable greys(PanelModel model, Tuning tuning) {
    return greyScale().after(registers(model, tuning));
  }

  /** Returns the current, as a fraction of the recommended one. */
  default double drive(PanelModel model, Tuning tuning) {
    double full = current(new Registers(registers(model, tuning.withContrast(1))));
    return tuning.contrast() * (full / current(new Registers(model.recommended())));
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
