package pilotlight.screen;

import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Frame;

/** Text outside a page. It is blended over what the frame holds. Thread-safe. */
@SuppressWarnings("DoNotCallSuggester")
public final class Lettering {
  /** The height of a box that holds one line of small text. */
  public static final int LINE = 11;

  private Lettering() {}

  /** Draws text centred and wrapped, as large as fits; what even 8 pixels cannot fit ends in …. */
  public static void fit(Frame frame, Box box, String text, int rgb) {
    throw new UnsupportedOperationException();
  }

  /** Draws one line of small text from the left, ending in … if it is too long. */
  public static void line(Frame frame, Box box, String text, int rgb) {
    throw new UnsupportedOperationException();
  }

  /** Returns the width of the box that {@link #line} needs for all of a text. */
  public static int width(String text) {
    throw new UnsupportedOperationException();
  }
}
