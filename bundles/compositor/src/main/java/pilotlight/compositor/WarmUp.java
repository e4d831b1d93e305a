package pilotlight.compositor;

import java.time.Duration;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Size;
import pilotlight.foundation.retry.Routine;
import pilotlight.screen.Screens;
import pilotlight.screen.Typesetter;

/**
 * Loads the screen reader and the font engine while the other bundles start. They are most of the
 * time from a display's arrival to its first picture.
 */
final class WarmUp implements AutoCloseable {
  private final Routine routine = new Routine("warm-up", this::once);

  void start() {
    routine.start();
  }

  @Override
  public void close() {
    routine.close();
  }

  private Duration once() {
    // From its own thread, this only makes the present step the last.
    routine.close();
    Size size = new Size(32, 16);
    Typesetter.standard().fit(new Frame(size), Box.of(size), "0", 0xFFFFFF);
    Screens.standard();
    return Duration.ZERO;
  }
}
