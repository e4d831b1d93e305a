package pilotlight.compositor.burnin;

/** What the {@code power} command asks for. */
public enum Power {
  ON,
  OFF,
  /** The idle stages decide. */
  AUTO
}
