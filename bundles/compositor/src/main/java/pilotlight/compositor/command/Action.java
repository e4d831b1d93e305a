package pilotlight.compositor.command;

import java.util.Optional;
import pilotlight.api.RefusedException;
import pilotlight.api.panel.Picture;
import pilotlight.compositor.time.Tick;

/** What a request does, on the loop's thread. */
@FunctionalInterface
public interface Action {
  /** Changes the panel, or refuses and changes nothing. */
  Answer apply(Tick tick) throws RefusedException;

  /** The rest of a request, once its change is on the glass. */
  @FunctionalInterface
  interface Answer {
    Answer DONE = Optional::empty;

    /** Returns the picture that was asked for, if any. */
    Optional<Picture> get() throws RefusedException;
  }
}
