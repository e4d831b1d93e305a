package pilotlight.driver.core.link;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import pilotlight.api.display.ControllerFunction.Scroll;
import pilotlight.driver.core.chip.Command;
import pilotlight.driver.core.chip.Controller;
import pilotlight.driver.core.chip.Tuning;
import pilotlight.driver.core.plan.Windows;
import pilotlight.driver.core.settings.DisplaySettings;

/**
 * A tuning as commands, worked out once so that no frame has to.
 *
 * @param init for a controller that has been reset; it switches the display off
 * @param unlock opens each exchange; empty unless the controller is kept locked
 * @param lock ends each exchange
 */
public record Program(
    List<Command> init, List<Command> unlock, List<Command> lock, Optional<Band> scroll) {
  /** What the controller takes to move one pixel of its RAM. */
  private static final Duration SCROLL_TIME = Duration.ofNanos(500);

  private static final Scroll STOP = new Scroll(Scroll.Direction.NONE, 0, 0, Scroll.Speed.NORMAL);

  /**
   * Rows that the controller moves by itself.
   *
   * @param window must be written again after a stop
   * @param settle the wait between the stop and that
   */
  public record Band(List<Command> start, List<Command> stop, int window, Duration settle) {}

  /** Works out the program for a tuning whose rows are those of the glass. */
  public static Program of(DisplaySettings settings, Tuning wanted) {
    Controller controller = settings.controller();
    int columns = settings.model().columns();
    Tuning tuning = settings.mounting().toRam(wanted, settings.model().rows());
    return new Program(
        controller.registers(settings.model(), tuning),
        tuning.isLocked() ? controller.lock(false) : List.of(),
        tuning.isLocked() ? controller.lock(true) : List.of(),
        tuning
            .scroll()
            .map(
                band ->
                    new Band(
                        controller.scroll(band),
                        controller.scroll(STOP),
                        Windows.of(
                            0, columns - 1, band.firstRow(), band.firstRow() + band.rows() - 1),
                        SCROLL_TIME.multipliedBy((long) controller.ram().width() * band.rows()))));
  }

  /**
   * Returns what turns another init list's registers into these, without switching the display off.
   * That is all from the first difference on, because a command may need the one behind it.
   */
  List<Command> changesSince(List<Command> loaded) {
    int same = 0;
    while (same < Math.min(init.size(), loaded.size()) && init.get(same).equals(loaded.get(same))) {
      same++;
    }
    return init.stream().skip(same).filter(c -> c.opcode() != Command.DISPLAY_OFF).toList();
  }
}
