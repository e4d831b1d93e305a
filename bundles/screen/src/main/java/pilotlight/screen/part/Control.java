package pilotlight.screen.part;

import java.util.Map;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Size;
import pilotlight.api.tag.Readings;

/**
 * A widget that takes presses: of a finger, or of the enter key at one of the stops that it offers
 * the focus. Each press ends in either a release or a cancel.
 */
public interface Control extends Part {
  /** Stands for "the focus is elsewhere". */
  int NO_STOP = -1;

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

  /** Returns, for a preview, the dialogs that it can open, by their kinds. None is opened. */
  default Map<String, Dialog> dialogs(Readings tags) {
    return Map.of();
  }

  /** Returns whether there is an edit that has not been sent. */
  default boolean isEditing() {
    return false;
  }

  /** Tells that the enter key went down, with the middle of the stop that has the focus. */
  default void pressByKey(Point at) {
    press(at);
  }

  /** Returns at how many places the focus stops. */
  default int stops() {
    return 1;
  }

  /** Returns where the stop that has the focus was drawn, in a box of some size. */
  default Box stop(int index, Size size) {
    return Box.of(size);
  }

  /** Tells which stop has the focus from now on, or {@link #NO_STOP}. */
  default void focus(int stop) {}

  /** Returns whether next and previous change its value, and do not move the focus. */
  default boolean isAdjusting() {
    return false;
  }

  /** Takes the steps of {@link pilotlight.screen.model.Focus#move} while it is adjusting. */
  default void adjust(int steps, int repeat) {}
}
