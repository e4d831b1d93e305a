package pilotlight.compositor.wear;

import java.time.Duration;
import java.util.Arrays;
import pilotlight.api.display.Glass;
import pilotlight.api.graphics.Point;

/**
 * The estimated wear of one glass.
 *
 * @param hours each emitter's dose, as hours fully lit at the recommended drive; row by row of the
 *     unrotated glass, with red, green and blue for each pixel of a colour panel
 * @param litHours how long the glass has been on
 */
public record Wear(Glass glass, double[] hours, double litHours) {

  /**
   * The figures of a glass. Doses are hours fully lit at the recommended drive.
   *
   * @param unevenness the largest difference in dose between like emitters of neighbouring pixels
   */
  public record Summary(
      double worst, double mean, double unevenness, double litHours, Duration ratedLife) {
    /** Returns a dose as a fraction of the time in which a pixel falls to half its brightness. */
    public double shareOfLife(double dose) {
      return dose / ratedLife.toHours();
    }
  }

  /** Returns the wear of a new glass. */
  public static Wear none(Glass glass) {
    return new Wear(glass, new double[glass.size().area() * Emitters.perPixel(glass.depth())], 0);
  }

  /** Returns the dose of the most worn emitter of a pixel of the glass. */
  public double at(Point point) {
    int perPixel = Emitters.perPixel(glass.depth());
    int first = (point.y() * glass.size().width() + point.x()) * perPixel;
    return Arrays.stream(hours, first, first + perPixel).max().orElse(0);
  }

  /** Works out the figures. */
  public Summary summary() {
    int perPixel = Emitters.perPixel(glass.depth());
    int perRow = glass.size().width() * perPixel;
    double worst = 0;
    double sum = 0;
    double edge = 0;
    for (int at = 0; at < hours.length; at++) {
      worst = Math.max(worst, hours[at]);
      sum += hours[at];
      if (at % perRow >= perPixel) {
        edge = Math.max(edge, Math.abs(hours[at] - hours[at - perPixel]));
      }
      if (at >= perRow) {
        edge = Math.max(edge, Math.abs(hours[at] - hours[at - perRow]));
      }
    }
    return new Summary(worst, sum / hours.length, edge, litHours, glass.ratedLife());
  }
}
