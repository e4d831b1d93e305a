package pilotlight.touch.ft5426.finger;

import java.util.Optional;

/**
 * How the sensor lies on the glass.
 *
 * @param rangeX of the chip's own X; if absent, the chip counts in the glass's pixels
 * @param swapped whether the chip's X runs along the glass's Y
 * @param invertX whether the glass's X runs the other way, after any swap
 */
public record Axes(
    Optional<Range> rangeX,
    Optional<Range> rangeY,
    boolean swapped,
    boolean invertX,
    boolean invertY) {

  /** Takes whatever the chip can report for a point on the glass. */
  public static final Axes WHOLE =
      new Axes(Optional.of(Range.WHOLE), Optional.of(Range.WHOLE), false, false, false);

  /** The values that the chip gives from one edge of the glass to the other, both inclusive. */
  public record Range(int min, int max) {
    /** Coordinates have twelve bits. */
    public static final Range WHOLE = new Range(0, 0xFFF);

    boolean contains(int value) {
      return value >= min && value <= max;
    }

    /** A sensor is larger than its glass, so a value just outside may be a finger on the rim. */
    boolean isFarFrom(int value) {
      return Math.max(min - value, value - max) > (max - min) / 4;
    }

    /** Shares the range out evenly among the pixels. */
    int toPixel(int value, int pixels) {
      return (2 * (value - min) + 1) * pixels / (2 * (max - min + 1));
    }

    @Override
    public String toString() {
      return min + "-" + max;
    }
  }
}
