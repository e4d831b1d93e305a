package pilotlight.screen.part;

import pilotlight.api.graphics.Point;
import pilotlight.api.tag.Readings;

/** A widget that takes touches. Each press ends in either a release or a cancel. */
public interface Control extends Part {
  /** Tells of a finger that came down, in the box's coordinates. */
  void press(Point at);

  /** Tells that the finger came up where it went down. */
  void release(Readings tags);

  /** Tells that the press is void. */
  void cancel();

  /** Drops what the operator began and that has not been sent. */
  default void abandon() {
    cancel();
  }

  /** Returns whether there is an edit that has not been sent. */
  default boolean isEditing() {
    return false;
  }
}
