package pilotlight.driver.core.settings;

/**
 * How a frame's windows go to the controller.
 *
 * @param holdsChipSelect whether the SPI controller is asked to keep its own chip select low from
 *     pixels to the command behind them
 */
public record Framing(Reuse reuse, boolean holdsChipSelect) {
  /** When an address range that the controller has already is left out. */
  public enum Reuse {
    NEVER,
    /** Within a frame, so that noise which moves the write pointer spoils no later one. */
    FRAME,
    ALWAYS
  }
}
