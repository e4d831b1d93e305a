package pilotlight.screen.text;

import java.awt.Font;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import pilotlight.api.RefusedException;
import pilotlight.fonts.Typeface;
import pilotlight.foundation.memory.Workspace;
import pilotlight.screen.bitmapfont.BitmapFont;
import pilotlight.screen.text.Outlines.Edges;

/** A font at all its sizes, with a bounded store of their glyphs. Thread-safe. */
public final class Family {
  /** The smallest size that can be read. */
  public static final int SMALLEST = 8;

  public static final int LARGEST = 200;

  /** What the kept glyphs of all fonts together may weigh, in bytes, before they are dropped. */
  private static final int BUDGET = 1536 * 1024;

  /** What a glyph weighs beside its pixels, in bytes. */
  private static final int OVERHEAD = 400;

  /** Up to this size, a user's font is crisper without anti-aliasing. */
  private static final int LARGEST_CRISP = 11;

  private static final AtomicInteger WEIGHT = new AtomicInteger();

  /** Guarded by itself. */
  private static final Set<Family> ALL = Collections.newSetFromMap(new WeakHashMap<>());

  private static final Map<Typeface, Family> BUILT_IN = new ConcurrentHashMap<>();

  private final IntFunction<Face> maker;
  private final Map<Integer, Face> faces = new ConcurrentHashMap<>();

  private Family(IntFunction<Face> maker) {
    this.maker = maker;
    synchronized (ALL) {
      ALL.add(this);
    }
  }

  /** Returns a built-in font. */
  public static Family of(Typeface typeface) {
    return BUILT_IN.computeIfAbsent(typeface, it -> new Family(size -> builtIn(it, size)));
  }

  private static Face builtIn(Typeface typeface, int size) {
    Edges edges = typeface == Typeface.ICONS ? Edges.SMOOTH : Edges.ofText(size, PixelFont.LARGEST);
    return new Face(
        size, PixelFont.of(typeface, size), () -> new Outlines(typeface.font(), size, edges));
  }

  /** Returns a user's TrueType or OpenType font. */
  public static Family of(Font font) {
    IntFunction<Outlines> outlines =
        size -> new Outlines(font, size, Edges.ofText(size, LARGEST_CRISP));
    return new Family(size -> new Face(size, Bitmaps.NONE, () -> outlines.apply(size)));
  }

  /**
   * Returns a user's bitmap font. At any size it is a whole multiple of its own height.
   *
   * @param reader is called now, and again whenever memory has been short
   */
  public static Family ofBitmaps(Workspace.Job<BitmapFont, RefusedException> reader)
      throws RefusedException {
    ScaledBitmaps font = new ScaledBitmaps(reader);
    return new Family(
        wanted -> {
          int size = font.sizeFor(wanted);
          Face sans = of(Typeface.SANS).at(Math.max(SMALLEST, size));
          return new Face(
              size,
              character -> font.glyph(character, size).or(() -> Optional.of(sans.glyph(character))),
              sans::outlines);
        });
  }

  /** Returns the font at a size in pixels. */
  public Face at(int size) {
    Face face = faces.get(size);
    return face != null ? face : faces.computeIfAbsent(size, maker::apply);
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

  /** Accounts for a glyph that is kept. */
  static void charge(Glyph glyph) {
    charge(OVERHEAD + glyph.width() * glyph.height());
  }

  /** Accounts for a further name of such a glyph. */
  static void chargeEntry() {
    charge(OVERHEAD / 2);
  }

  private static void charge(int bytes) {
    if (WEIGHT.addAndGet(bytes) > BUDGET) {
      WEIGHT.set(0);
      synchronized (ALL) {
        ALL.forEach(family -> family.faces.values().forEach(Face::forget));
      }
    }
  }
}
