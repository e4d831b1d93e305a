package pilotlight.compositor.scene;

import pilotlight.api.display.Geometry;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.ColorDepth;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Size;
import pilotlight.compositor.burnin.Policy;

/**
 * The room that a panel has.
 *
 * @param area the picture less the pixel shift
 */
public record Layout(Geometry geometry, Size area) {
  /** Returns the room under this shift. */
  public static Layout of(Geometry geometry, Policy.Shift shift) {
    return new Layout(geometry, shift.area(geometry.size()));
  }

  /** Returns the size of the whole picture. */
  public Size picture() {
    return geometry.size();
  }

  public ColorDepth depth() {
    return geometry.glass().depth();
  }

  /** Returns where in the picture the area lies at this offset. */
  public Box areaAt(Point offset) {
    return new Box(offset.x(), offset.y(), area.width(), area.height());
  }
}
