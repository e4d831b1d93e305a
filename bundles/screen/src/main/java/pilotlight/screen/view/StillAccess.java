package pilotlight.screen.view;

import java.time.Duration;
import pilotlight.screen.model.Access;

/** The operator of a preview. It has every role, so that a screen's author sees all, or none. */
public final class StillAccess implements Access {
  private boolean held = true;

  /** Undoes {@link #logOut}. */
  public void grantAll() {
    held = true;
  }

  @Override
  public boolean holds(String role) {
    return held;
  }

  @Override
  public boolean hasPin(String role) {
    return true;
  }

  @Override
  public Duration waitFor(String role) {
    return Duration.ZERO;
  }

  @Override
  public void logIn(String role, String pin) {}

  @Override
  public void logOut() {
    held = false;
  }
}
