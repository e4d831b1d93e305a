package pilotlight.screen.text;

/** Where something stands in the width of its box. */
public enum Align {
  LEFT,
  CENTER,
  RIGHT;

  /** Returns how much of the spare room lies to its left. */
  public int offset(int spare) {
    return switch (this) {
      case LEFT -> 0;
      case CENTER -> spare / 2;
      case RIGHT -> spare;
    };
  }
}
