package pilotlight.api.display;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import pilotlight.api.graphics.Frame;

/**
 * One panel's glass. The service exists as long as the panel has good settings, also while its
 * device is missing. It carries the property {@link pilotlight.api.panel.Panel#NAME}.
 *
 * <p>Thread-safe; calls block while bytes are sent. A display remembers all that it was told: after
 * an {@link IOException} it retries by itself without end, and comes back with the newest state.
 */
@ConsumerType
public interface Display {
  /**
   * How long a display stays lit without {@link #keepAlive()} or {@link #show}. Within two minutes
   * of a start or a swap, a display in a busy process may stay lit for up to a minute.
   */
  Duration LIFELINE = Duration.ofSeconds(5);

  /** Returns the present geometry, which settings can change at any time. Never blocks. */
  Geometry geometry();

  /**
   * Sends what differs from the last frame. The caller may reuse the frame afterwards.
   *
   * @throws IOException if the picture is not on the glass, also because the frame's size is no
   *     longer that of {@link #geometry()}
   */
  void show(Frame frame) throws IOException;

  /** Says that the picture is still true. Never blocks. */
  void keepAlive();

  /** Sets the drive current, from 0 to 1 of the recommended one, keeping the colour balance. */
  void setContrast(double fraction) throws IOException;

  /** Wakes the controller or puts it to sleep. It keeps its picture, and takes frames, asleep. */
  void setAwake(boolean awake) throws IOException;

  /**
   * Uses a function of the controller until it is set again or the settings change. It outlasts a
   * swap of the driver.
   *
   * @throws UnsupportedOperationException if this controller lacks the function
   */
  void apply(ControllerFunction function) throws IOException;

  /**
   * Tells whether the frames from now on follow the entry of a PIN. While they do, a display counts
   * them in no metric. Never blocks.
   *
   * @since 1.1
   */
  default void setSecret(boolean secret) {}

  /** Returns the light that the glass gives now. Never blocks. */
  Emission emission();

  /** Returns why the panel cannot be driven at the moment, if so. Never blocks. */
  Optional<String> fault();
}
