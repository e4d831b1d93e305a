package pilotlight.compositor.layer;

import java.util.Locale;

/** What fills the picture. */
public enum Showing {
  PAGE,
  TEXT,
  FRAME,
  TESTCARD,
  CALIBRATION;

  /** Returns the name that the state uses. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
