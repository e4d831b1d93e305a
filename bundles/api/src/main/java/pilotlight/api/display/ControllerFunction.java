package pilotlight.api.display;

import pilotlight.api.graphics.ColorDepth;

/** Something that a controller can do beyond showing frames. Rows are those of the glass. */
public sealed interface ControllerFunction {
  /** What the glass shows of its RAM. */
  enum Mode implements ControllerFunction {
    NORMAL,
    INVERSE,
    ALL_ON,
    ALL_OFF
  }

  /** Scales all currents to {@code sixteenths} (1 to 16) of full. */
  record MasterCurrent(int sixteenths) implements ControllerFunction {}

  /** The contrast registers (0 to 255) that full contrast stands for on a colour panel. */
  record ColorContrast(int red, int green, int blue) implements ControllerFunction {}

  /** Loads a grey table that follows this gamma. 1 gives the controller's own linear table. */
  record Gamma(double gamma) implements ControllerFunction {}

  /** Lights only these rows, both inclusive. All rows ends partial display. */
  record PartialDisplay(int firstRow, int lastRow) implements ControllerFunction {}

  /** Keeps the controller locked between transfers, so that noise is not taken for commands. */
  record CommandLock(boolean locked) implements ControllerFunction {}

  /** The number of colours sent to a colour panel. */
  record Colors(ColorDepth depth) implements ControllerFunction {}

  /** Lets the controller move a band of rows sideways by itself. */
  record Scroll(Direction direction, int firstRow, int rows, Speed speed)
      implements ControllerFunction {
    /** Which way the band moves. {@code NONE} stops it and restores the picture. */
    public enum Direction {
      NONE,
      LEFT,
      RIGHT
    }

    /** The controller's three rates. */
    public enum Speed {
      NORMAL,
      SLOW,
      SLOWEST
    }
  }
}
