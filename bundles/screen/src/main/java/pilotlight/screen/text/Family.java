package pilotlight.screen.text;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import pilotlight.api.RefusedException;
import pilotlight.fonts.FontShelf;
import pilotlight.fonts.Typeface;
import pilotlight.foundation.text.Causes;

/** A font at all its sizes, with a bounded store of their glyphs. Thread-safe. */
public final class Family {
  /** The smallest size that can be read. */
  public static final int SMALLEST = 8;

  public static final int LARGEST = 200;

  /** What the kept glyphs may weigh, in bytes, before all are dropped. */
  private static final int BUDGET = 768 * 1024;

  private static final Map<Typeface, Family> BUILT_IN = new ConcurrentHashMap<>();

  private final Font font;
  private final boolean hinted;
  private final Map<Integer, Face> faces = new ConcurrentHashMap<>();
  private final AtomicInteger weight = new AtomicInteger();

  private Family(Font font, boolean hinted) {
    this.font = font;
    this.hinted = hinted;
  }

  /** Returns a built-in font. */
  public static Family of(Typeface typeface) {
    return BUILT_IN.computeIfAbsent(typeface, it -> new Family(it.font(), it != Typeface.ICONS));
  }

  /** Loads a TrueType or OpenType file. */
  public static Family of(byte[] file) throws RefusedException {
    try {
      Font font = FontShelf.load(file);
      if (font.getNumGlyphs() < 2) {
        throw new RefusedException("the font has no glyphs.");
      }
      return new Family(font, true);
    } catch (FontFormatException | RuntimeException e) {
      throw new RefusedException("this is no TrueType or OpenType font, or it is damaged.");
    } catch (IOException e) {
      throw new RefusedException("cannot unpack the font: " + Causes.of(e) + ".");
    }
  }

  /** Returns the font at a size in pixels. */
  public Face at(int size) {
    // Up to 11 pixels, hinted text is crisper without anti-aliasing.
    return faces.computeIfAbsent(size, it -> new Face(this, font, it, it > 11 || !hinted));
  }

  /** Returns the largest size up to a limit that passes a test, or else the smallest of all. */
  public Face largest(int limit, Predicate<Face> fits) {
    int low = Math.min(SMALLEST, limit);
    int high = Math.min(LARGEST, limit);
    // Most text fits at the size that it asks for, so that is tried first.
    for (int size = high; low < high; size = (low + high + 1) / 2) {
      if (fits.test(at(size))) {
        low = size;
      } else {
        high = size - 1;
      }
    }
    return at(low);
  }

  void charge(int bytes) {
    if (weight.addAndGet(bytes) > BUDGET) {
      weight.set(0);
      faces.values().forEach(Face::forget);
    }
  }
}
