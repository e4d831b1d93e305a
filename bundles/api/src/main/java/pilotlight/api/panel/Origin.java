package pilotlight.api.panel;

/** Whom a pushed screen or asset was sent to, strongest first. Both beat the config folder. */
public enum Origin {
  NODE,
  GROUP
}
