package pilotlight.api.display;

import pilotlight.api.graphics.Rotation;
import pilotlight.api.graphics.Size;

/** A glass and how the picture is turned on it. */
public record Geometry(Glass glass, Rotation rotation) {
  /** Returns the size of the picture. */
  public Size size() {
    return rotation.pictureSize(glass.size());
  }
}
