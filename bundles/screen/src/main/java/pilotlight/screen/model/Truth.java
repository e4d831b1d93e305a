package pilotlight.screen.model;

/** The outcome of a condition, which is unknown while a tag that decides it is not good. */
public enum Truth {
  // In this order, "and" is the least and "or" the greatest.
  FALSE,
  UNKNOWN,
  TRUE;

  static Truth of(boolean holds) {
    return holds ? TRUE : FALSE;
  }

  Truth and(Truth other) {
    return compareTo(other) <= 0 ? this : other;
  }

  Truth or(Truth other) {
    return compareTo(other) >= 0 ? this : other;
  }

  Truth not() {
    return this == UNKNOWN ? this : of(this == FALSE);
  }
}
