package pilotlight.api.tag;

/** How far a tag's value can be trusted. */
public enum Quality {
  /** Nothing has arrived yet. */
  UNSEEN,
  GOOD,
  /** The value was good, but is too old or cut off from its source. */
  STALE,
  /** The newest message could not be read, or the source calls it bad or refuses to give it. */
  BAD
}
