package pilotlight.driver.core.chip;

import pilotlight.api.display.ControllerFunction.Mode;

/** A controller's opcodes for its four display modes. */
public record Modes(int normal, int inverse, int allOn, int allOff) {
  /** Returns the command that chooses a mode. */
  public Command select(Mode mode) {
    return Command.command(
        switch (mode) {
          case NORMAL -> normal;
          case INVERSE -> inverse;
          case ALL_ON -> allOn;
          case ALL_OFF -> allOff;
        });
  }
}
