package pilotlight.driver.core.chip;

import java.util.Optional;
import pilotlight.api.display.ControllerFunction.PartialDisplay;
import pilotlight.api.display.ControllerFunction.Scroll;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Rotation;
import pilotlight.api.graphics.Size;

/**
 * How a picture lies in RAM. Turning and mirroring are done in software: the controllers cannot
 * turn by a quarter, and their remap bits also move the window, each in its own way.
 *
 * @param mirrorX whether the glass shows RAM's columns from right to left
 * @param mirrorY whether the glass shows RAM's rows from bottom to top
 */
public record Mounting(Rotation rotation, boolean mirrorX, boolean mirrorY) {
  /** Returns where a point of the picture lies in RAM, in pixels from the window's corner. */
  public Point toRam(Point point, Size glass) {
    Point seen = rotation.toGlass(point, glass);
    return new Point(
        mirrorX ? glass.width() - 1 - seen.x() : seen.x(),
        mirrorY ? glass.height() - 1 - seen.y() : seen.y());
  }

  /** Returns a tuning with the glass's rows and directions turned into those of the RAM. */
  public Tuning toRam(Tuning tuning, int rows) {
    Tuning result = tuning;
    Optional<PartialDisplay> partial = tuning.find(PartialDisplay.class);
    if (mirrorY && partial.isPresent()) {
      PartialDisplay band = partial.get();
      result =
          result.with(new PartialDisplay(rows - 1 - band.lastRow(), rows - 1 - band.firstRow()));
    }
    return tuning.scroll().map(band -> toRam(band, rows)).map(result::with).orElse(result);
  }

  private Scroll toRam(Scroll band, int rows) {
    boolean left = (band.direction() == Scroll.Direction.LEFT) != mirrorX;
    return new Scroll(
        left ? Scroll.Direction.LEFT : Scroll.Direction.RIGHT,
        mirrorY ? rows - band.firstRow() - band.rows() : band.firstRow(),
        band.rows(),
        band.speed());
  }
}
