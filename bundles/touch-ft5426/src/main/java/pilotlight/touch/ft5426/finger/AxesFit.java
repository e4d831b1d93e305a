package pilotlight.touch.ft5426.finger;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import pilotlight.api.RefusedException;
import pilotlight.api.display.Geometry;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Size;
import pilotlight.foundation.touch.Calibratable.Sample;
import pilotlight.touch.ft5426.finger.Axes.Range;

/** Works out how the sensor lies on the glass, from touches that were aimed at known points. */
public final class AxesFit {
  /** How far, in pixels, a touch may lie from its target under the axes that are found. */
  private static final int TOLERANCE = 5;

  /** A chip that counted more coarsely could not be told from a finger that stays in one place. */
  private static final double FEWEST_UNITS_PER_PIXEL = 0.4;

  private AxesFit() {}

  /** The straight line from one of the glass's axes to one of the chip's, by least squares. */
  private record Line(double atZero, double perPixel) {
    static Line through(
        List<Sample> samples, ToIntFunction<Point> glass, ToIntFunction<Point> chip) {
      double pixel = samples.stream().map(Sample::target).mapToInt(glass).average().orElse(0);
      double raw = samples.stream().map(Sample::raw).mapToInt(chip).average().orElse(0);
      double covariance = 0;
      double variance = 0;
      for (Sample sample : samples) {
        double offset = glass.applyAsInt(sample.target()) - pixel;
        covariance += offset * (chip.applyAsInt(sample.raw()) - raw);
        variance += offset * offset;
      }
      return new Line(raw - pixel * covariance / variance, covariance / variance);
    }

    /** Returns the values between the outer edges of the first and the last pixel. */
    Optional<Range> over(int pixels) {
      double first = atZero - perPixel / 2;
      double last = first + perPixel * pixels;
      int min = (int) Math.max(Range.WHOLE.min(), Math.round(Math.min(first, last) + 0.5));
      int max = (int) Math.min(Range.WHOLE.max(), Math.round(Math.max(first, last) - 0.5));
      boolean plausible = Math.abs(perPixel) >= FEWEST_UNITS_PER_PIXEL && min < max;
      return plausible ? Optional.of(new Range(min, max)) : Optional.empty();
    }
  }

  /** Returns the axes that take each sample to its target, or refuses if there are none. */
  public static Axes of(List<Sample> samples, Geometry geometry) throws RefusedException {
    for (boolean swapped : List.of(false, true)) {
      Optional<Axes> axes =
          fit(samples, geometry, swapped)
              .filter(it -> samples.stream().allMatch(s -> hits(new Projection(it, geometry), s)));
      if (axes.isPresent()) {
        return axes.get();
      }
    }
    throw new RefusedException(
        "the touches do not lie as the crosses do. Touch the middle of each, and do not slide.");
  }

  private static Optional<Axes> fit(List<Sample> samples, Geometry geometry, boolean swapped) {
    Size glass = geometry.glass().size();
    List<Sample> onGlass =
        samples.stream()
            .map(it -> new Sample(geometry.rotation().toGlass(it.target(), glass), it.raw()))
            .toList();
    Line across = Line.through(onGlass, Point::x, swapped ? Point::y : Point::x);
    Line down = Line.through(onGlass, Point::y, swapped ? Point::x : Point::y);
    Optional<Range> wide = across.over(glass.width());
    Optional<Range> high = down.over(glass.height());
    if (wide.isEmpty() || high.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Axes(
            swapped ? high : wide,
            swapped ? wide : high,
            swapped,
            across.perPixel() < 0,
            down.perPixel() < 0));
  }

  private static boolean hits(Projection projection, Sample sample) {
    if (!projection.covers(sample.raw())) {
      return false;
    }
    Point point = projection.toPicture(sample.raw());
    Point target = sample.target();
    return Math.hypot(point.x() - target.x(), point.y() - target.y()) <= TOLERANCE;
  }
}
