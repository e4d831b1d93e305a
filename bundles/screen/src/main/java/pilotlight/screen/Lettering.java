package pilotlight.screen;

import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Frame;

/** {@link Typesetter#standard()} as static methods. */
public final class Lettering {
  public static final int LINE = Typesetter.LINE;

  private Lettering() {}

  /** See {@link Typesetter#fit}. */
  public static void fit(Frame frame, Box box, String text, int rgb) {
    Typesetter.standard().fit(frame, box, text, rgb);
  }

  /** See {@link Typesetter#line}. */
  public static void line(Frame frame, Box box, String text, int rgb) {
    Typesetter.standard().line(frame, box, text, rgb);
  }

  /** See {@link Typesetter#width}. */
  public static int width(String text) {
    return Typesetter.standard().width(text);
  }
}
