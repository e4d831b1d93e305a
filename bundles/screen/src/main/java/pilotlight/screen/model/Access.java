package pilotlight.screen.model;

import java.time.Duration;
import java.util.regex.Pattern;

/** The roles of whoever is at the panel. A view passes a PIN on, and never learns the right one. */
public interface Access {
  /** What a role is called, in a screen and in a settings key. */
  Pattern ROLE = Pattern.compile("[a-z][a-z0-9_-]{0,31}");

  int LONGEST_PIN = 12;

  boolean holds(String role);

  /** Returns whether a role has a PIN. Without one, nobody gets it. */
  boolean hasPin(String role);

  /** Returns how long it is until a role's PIN may be tried again. */
  Duration waitFor(String role);

  /** Tries a PIN. If it is right, and there was no need to wait, the role is held. */
  void logIn(String role, String pin);

  /** Ends all roles. */
  void logOut();
}
