package pilotlight.compositor.command;

import pilotlight.api.RefusedException;
import pilotlight.foundation.settings.Syntax;
import pilotlight.foundation.text.TextDecoder;
import pilotlight.screen.model.Limits;

/** Reads the payloads that are text. */
final class Payloads {
  private Payloads() {}

  /** Refuses, without decoding it, a payload that is sure to be too long. */
  static void requireTextSize(byte[] payload) throws RefusedException {
    // No encoding takes more than four bytes for a character.
    if (payload.length > 4 * Limits.TEXT) {
      throw tooLong();
    }
  }

  static String text(byte[] payload) throws RefusedException {
    String text = TextDecoder.decode(payload).strip();
    if (text.codePointCount(0, text.length()) > Limits.TEXT) {
      throw tooLong();
    }
    return text;
  }

  /** Reads a word, which tools that speak JSON put in quotes. */
  static String word(byte[] payload) throws RefusedException {
    return text(payload).replaceFirst("^\"(.*)\"$", "$1");
  }

  /** Reads a switch, for which an empty payload means on. */
  static boolean meansOn(byte[] payload) throws RefusedException {
    String word = word(payload);
    return word.isEmpty() || Syntax.flag().parse(word);
  }

  private static RefusedException tooLong() {
    return new RefusedException("the text is longer than " + Limits.TEXT + " characters.");
  }
}
