package pilotlight.screen.document;

import pilotlight.api.Problem;

/** Where something starts in a document, counted from 1. */
public record Place(int line, int column) {
  /** Returns a problem at this place. */
  public Problem problem(String message) {
    return new Problem(message, line, column);
  }
}
