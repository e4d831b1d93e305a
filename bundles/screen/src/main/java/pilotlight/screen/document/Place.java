package pilotlight.screen.document;

import pilotlight.api.Problem;

/** Where something starts in a document, counted from 1. */
public record Place(int line, int column) {
  /** Returns the place of a character in a text. */
  public static Place of(int index, String text) {
    int line = 1 + (int) text.chars().limit(index).filter(c -> c == '\n').count();
    return new Place(line, index - text.lastIndexOf('\n', index - 1));
  }

  /** Returns a problem at this place. */
  public Problem problem(String message) {
    return new Problem(message, line, column);
  }
}
