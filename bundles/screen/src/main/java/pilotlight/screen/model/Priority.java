package pilotlight.screen.model;

import java.util.Locale;

/** How urgent an alarm is, least first. */
public enum Priority {
  LOW,
  MEDIUM,
  HIGH,
  CRITICAL;

  /** Returns the name that screens and events use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
