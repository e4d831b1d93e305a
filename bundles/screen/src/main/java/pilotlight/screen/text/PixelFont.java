package pilotlight.screen.text;

import java.text.Normalizer;
import java.util.Optional;
import pilotlight.api.graphics.Box;
import pilotlight.fonts.Typeface;

/**
 * A built-in font at a size where outlines are too coarse to read. One dark column stands before
 * each character, so that none touch and all gaps are even.
 */
final class PixelFont implements Bitmaps {
  static final int LARGEST = 12;

  private static final char OGONEK = '\u0328';

  private final Typeface typeface;
  private final PixelSheet sheet;

  private PixelFont(Typeface typeface, PixelSheet sheet) {
    this.typeface = typeface;
    this.sheet = sheet;
  }

  /** Returns the bitmaps that a built-in font has at a size, if any. */
  static Bitmaps of(Typeface typeface, int size) {
    return typeface == Typeface.ICONS || size < Family.SMALLEST || size > LARGEST
        ? NONE
        : new PixelFont(typeface, PixelSheet.of(size));
  }

  @Override
  public Optional<Glyph> glyph(int character) {
    boolean mono = typeface == Typeface.MONO;
    if (character == ' ' || character == '\u00A0') {
      int advance = mono ? sheet.cell() : sheet.space(typeface == Typeface.BOLD);
      return Optional.of(Glyph.of(advance, new Box(0, 0, 0, 0), (x, y) -> false));
    }
    // The Greek letter is typed for the micro sign as often as that itself.
    return drawn(character == 'μ' ? 'µ' : character)
        .or(() -> accented(character))
        .filter(sprite -> !mono || sprite.width() < sheet.cell())
        .map(sprite -> sprite.inCell(mono ? sheet.cell() : advance(character, sprite)));
  }

  /** All digits are as wide as 0, so that a number does not jitter as it changes. */
  private int advance(int character, Sprite sprite) {
    boolean digit = character >= '0' && character <= '9';
    return 1 + (digit ? drawn('0').orElseThrow() : sprite).width();
  }

  /** Box drawing and block elements are meant to touch. */
  @Override
  public Glyph match(int character, Glyph standIn) {
    boolean joins = character >= 0x2500 && character <= 0x259F;
    boolean asItIs = typeface == Typeface.MONO || joins || Shaper.isWeightless(character);
    return asItIs ? standIn : standIn.evenlySpaced();
  }

  private Optional<Sprite> drawn(int character) {
    Optional<Sprite> regular = sheet.drawing("regular", character);
    return switch (typeface) {
      case BOLD ->
          sheet
              .drawing("bold", character)
              .or(() -> sheet.staysLight(character) ? regular : regular.map(Sprite::heavier));
      case MONO -> sheet.drawing("mono", character).or(() -> regular);
      default -> regular;
    };
  }

  /** Puts a Latin letter together from its base and one mark. */
  private Optional<Sprite> accented(int character) {
    String parts = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD);
    if (parts.length() != 2 || !Character.isLetter(parts.charAt(0))) {
      return Optional.empty();
    }
    char letter = parts.charAt(0);
    return sheet
        .drawing("regular", parts.charAt(1))
        .flatMap(
            mark -> mark.top() < 0 ? over(letter, mark) : under(letter, mark, parts.charAt(1)));
  }

  private Optional<Sprite> over(char letter, Sprite mark) {
    int smallLetters = -sheet.drawing("regular", 'x').orElseThrow().top();
    return drawn(letter == 'i' ? 'ı' : letter)
        // On a tall small letter, such as ť, a mark takes another shape.
        .filter(base -> Character.isUpperCase(letter) || -base.top() <= smallLetters)
        .map(base -> crowned(base, mark, smallLetters));
  }

  /** A capital shrinks to make room under the ceiling. If that is not enough, the gap goes. */
  private Sprite crowned(Sprite letter, Sprite mark, int leastHeight) {
    Sprite base = letter;
    while (-base.top() > Math.max(leastHeight, sheet.ceiling() - mark.height() - 1)) {
      base = base.shorter();
    }
    Sprite crown = base.width() % 2 == 0 && mark.width() % 2 == 1 ? mark.stretched() : mark;
    int top = Math.max(-sheet.ceiling(), base.top() - 1 - mark.height());
    return base.with(crown, Math.floorDiv(base.width() - crown.width() + 1, 2), top);
  }

  private Optional<Sprite> under(char letter, Sprite mark, char name) {
    return drawn(letter)
        .filter(base -> base.top() + base.height() == 0)
        .map(
            base -> {
              int spare = base.width() - mark.width();
              return base.with(mark, name == OGONEK ? spare : spare / 2, mark.top());
            });
  }
}
