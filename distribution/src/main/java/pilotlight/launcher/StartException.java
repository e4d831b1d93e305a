package pilotlight.launcher;

/** The node cannot start. The message gives the cause and the cure. */
public final class StartException extends Exception {
  public StartException(String message) {
    super(message);
  }
}
