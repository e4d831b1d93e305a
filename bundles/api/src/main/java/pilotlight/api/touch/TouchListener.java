package pilotlight.api.touch;

/** Hears of fingers and gestures, in the picture's coordinates. */
public interface TouchListener {
  /**
   * Every {@code DOWN} is followed, in time, by one {@code UP} or {@code CANCEL} of that finger.
   */
  void touched(Touch touch);

  /** One movement gives at most one gesture. */
  void gestured(Gesture gesture);
}
