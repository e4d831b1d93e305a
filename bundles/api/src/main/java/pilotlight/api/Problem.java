package pilotlight.api;

/**
 * A fault in what a user gave us.
 *
 * @param message the cause and, where there is one, the cure
 * @param line from 1, or 0 when the input has no lines
 * @param column from 1, or 0 when unknown
 */
public record Problem(String message, int line, int column) {
  /** Returns a problem that has no place. */
  public static Problem of(String message) {
    return new Problem(message, 0, 0);
  }

  /** Returns {@code source:line:column: message}, less the parts that are unknown. */
  public String describe(String source) {
    return source
        + (line > 0 ? ":" + line : "")
        + (column > 0 ? ":" + column : "")
        + ": "
        + message;
  }
}
