package pilotlight.screen.text;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pilotlight.fonts.Typeface;

/** A font at one size: its bitmaps, then its outlines, then those of {@code sans}. Thread-safe. */
public final class Face {
  /** White square: stands for a character that no font has. */
  static final int MISSING = 0x25A1;

  private static final int ASCII = 128;

  private final int size;
  private final Bitmaps bitmaps;
  private final Supplier<Outlines> loader;
  private final AtomicReferenceArray<@Nullable Glyph> ascii = new AtomicReferenceArray<>(ASCII);
  private final Map<Integer, Glyph> others = new ConcurrentHashMap<>();
  private volatile @Nullable Outlines outlines;

  /** Makes a face. Its outlines are loaded only for a character that has no bitmap. */
  Face(int size, Bitmaps bitmaps, Supplier<Outlines> loader) {
    this.size = size;
    this.bitmaps = bitmaps;
    this.loader = loader;
  }

  /** Returns the height of a line at a size, whatever the font. */
  public static int lineHeight(int size) {
    return size + (size + 5) / 10;
  }

  public int size() {
    return size;
  }

  /** Returns the height of digits and capitals. */
  public int capHeight() {
    return -glyph('H').top();
  }

  /** Returns how far tails reach under the baseline. */
  public int descent() {
    Glyph tail = glyph('p');
    return tail.top() + tail.height();
  }

  /** Returns how thick the rules are that mark stale text. */
  public int ruleThickness() {
    return 1 + size / 20;
  }

  /** Returns how far those rules reach under the baseline, and over the capitals. */
  public int ruleReach() {
    return ruleThickness() + 1 + size / 40;
  }

  /** Shapes one line of text. */
  public TextLine line(String text) {
    return Shaper.shape(this, text, false);
  }

  /** Shapes one line in which all digits are equally wide, even if the font's are not. */
  public TextLine figures(String text) {
    return Shaper.shape(this, text, true);
  }

  /** Returns a character's glyph: this font's, or the built-in font's, or an empty box. */
  public Glyph glyph(int character) {
    Glyph glyph = character < ASCII ? ascii.get(character) : others.get(character);
    if (glyph == null) {
      glyph = find(character);
      if (character < ASCII) {
        ascii.set(character, glyph);
      } else {
        others.put(character, glyph);
      }
    }
    return glyph;
  }

  /** Returns the outlines that lay a character out. */
  Outlines outlinesFor(int character) {
    return outlines().has(character) ? outlines() : sans().outlines();
  }

  void forget() {
    for (int character = 0; character < ASCII; character++) {
      ascii.set(character, null);
    }
    others.clear();
    Outlines loaded = outlines;
    if (loaded != null) {
      loaded.forget();
    }
  }

  private Glyph find(int character) {
    Optional<Glyph> drawn = bitmaps.glyph(character);
    if (drawn.isPresent()) {
      Family.charge(drawn.get());
      return drawn.get();
    }
    Family.chargeEntry();
    if (outlines().has(character)) {
      return bitmaps.match(character, outlines().glyph(character));
    }
    return sans().equals(this) ? glyph(MISSING) : sans().glyph(character);
  }

  synchronized Outlines outlines() {
    Outlines loaded = outlines;
    if (loaded == null) {
      loaded = loader.get();
      outlines = loaded;
    }
    return loaded;
  }

  private Face sans() {
    return Family.of(Typeface.SANS).at(size);
  }
}
