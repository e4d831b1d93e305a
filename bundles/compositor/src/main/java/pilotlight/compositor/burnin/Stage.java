package pilotlight.compositor.burnin;

/** How far a panel has gone to rest. */
public enum Stage {
  ACTIVE,
  DIM,
  /** One value wanders over a black glass. */
  SAVER,
  /** The controller sleeps. */
  OFF
}
