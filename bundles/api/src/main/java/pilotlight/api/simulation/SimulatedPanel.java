package pilotlight.api.simulation;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import pilotlight.api.Registration;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Point;

/**
 * An emulated module. Like hardware, it keeps its state while drivers come and go. Thread-safe. It
 * carries the property {@link pilotlight.api.panel.Panel#NAME}.
 */
@ProviderType
public interface SimulatedPanel {
  String name();

  String model();

  /** Returns the light that the unrotated glass gives, in its own colour and brightness. */
  Frame glass();

  /**
   * Returns the pixel values that the unrotated glass shows, before grey table, contrast, tint and
   * scroll. They equal the frame that a driver sent, at the panel's depth. Black while the glass is
   * dark.
   */
  Frame picture();

  /** Runs {@code changed} whenever the glass may have changed. It must not block. */
  Registration watch(Runnable changed);

  /**
   * Tells whether a driver has this module's wires, or has parked them for a successor. A module
   * whose panel was removed, or moved to real wires, is left over. Watchers hear of a change.
   */
  boolean isWired();

  /** Tells whether a touch driver has opened this panel's touch controller. */
  boolean hasTouch();

  /** Puts a finger (0 to 9) on the unrotated glass, or moves it. */
  void press(int finger, Point point);

  /** Lifts a finger. */
  void release(int finger);

  /** Returns what the display controller has been through. */
  History history();

  /**
   * Counts since the module was made.
   *
   * @param switchOffs how often the display went from on to off
   * @param protocolErrors the first few things that a driver did wrong
   */
  record History(int resets, int switchOffs, long bytes, List<String> protocolErrors) {}
}
