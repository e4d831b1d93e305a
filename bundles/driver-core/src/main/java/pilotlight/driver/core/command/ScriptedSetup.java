package pilotlight.driver.core.command;

import java.io.IOException;
import pilotlight.api.driver.DisplaySetup;
import pilotlight.api.transport.DisplayPort;
import pilotlight.driver.core.link.Sleeper;

/** A display whose switching off can be written down, pauses included. */
public interface ScriptedSetup extends DisplaySetup {
  /** Does what {@link #switchOff(DisplayPort)} does, and leaves the waiting to the caller. */
  void switchOff(DisplayPort port, Sleeper sleeper) throws IOException;

  @Override
  default void switchOff(DisplayPort port) throws IOException {
    switchOff(port, Sleeper.SYSTEM);
  }
}
