package pilotlight.screen.text;

import java.util.Optional;

/** Glyphs that were drawn pixel by pixel, for one size. */
@FunctionalInterface
interface Bitmaps {
  Bitmaps NONE = character -> Optional.empty();

  Optional<Glyph> glyph(int character);

  /** Returns the glyph that is set for one which an outline font has to supply. */
  default Glyph match(int character, Glyph standIn) {
    return standIn;
  }
}
