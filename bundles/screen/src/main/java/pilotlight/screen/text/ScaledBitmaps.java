package pilotlight.screen.text;

import java.lang.ref.SoftReference;
import java.util.Optional;
import pilotlight.api.RefusedException;
import pilotlight.api.graphics.Box;
import pilotlight.foundation.memory.Workspace;
import pilotlight.screen.bitmapfont.BitmapFont;
import pilotlight.screen.bitmapfont.BitmapGlyph;

/**
 * A user's bitmap font, at whole multiples of its height. The collector may take its table, which
 * is read again for the next new character: so it needs no room in the memory budget.
 */
final class ScaledBitmaps {
  private final Workspace.Job<BitmapFont, RefusedException> reader;
  private final int height;
  private volatile SoftReference<BitmapFont> table;

  /** Set once the file has gone or is damaged. Its screens are about to load it anew. */
  private volatile boolean lost;

  ScaledBitmaps(Workspace.Job<BitmapFont, RefusedException> reader) throws RefusedException {
    BitmapFont font = Workspace.run(reader);
    this.reader = reader;
    this.height = font.height();
    this.table = new SoftReference<>(font);
  }

  /** Returns the largest multiple of the height within a size, and at least the height. */
  int sizeFor(int size) {
    return Math.max(1, size / height) * height;
  }

  /** Returns a glyph at a size that {@link #sizeFor} gave. */
  Optional<Glyph> glyph(int character, int size) {
    return find(character).map(it -> scaled(character, it.advance(), it.ink(), size / height));
  }

  private Optional<BitmapGlyph> find(int character) {
    return font().flatMap(font -> font.glyph(character));
  }

  private Optional<BitmapFont> font() {
    BitmapFont font = table.get();
    if (font == null && !lost) {
      try {
        font = Workspace.run(reader);
        table = new SoftReference<>(font);
      } catch (RefusedException e) {
        lost = true;
      }
    }
    return Optional.ofNullable(font).filter(it -> it.height() == height);
  }

  /** The glyph holds no rows of its own: a long text may have thousands of them. */
  private Glyph scaled(int character, int advance, Box ink, int by) {
    Box box = new Box(ink.x() * by, ink.y() * by, ink.width() * by, ink.height() * by);
    return new Glyph(advance * by, box, () -> Glyph.pixels(box, dots(character, ink, by)));
  }

  /** If the file has changed meanwhile, a block stands in: a gap would make another number. */
  private Glyph.Dots dots(int character, Box ink, int by) {
    return find(character)
        .filter(glyph -> glyph.ink().equals(ink))
        .<Glyph.Dots>map(glyph -> (x, y) -> glyph.isLit(ink.x() + x / by, ink.y() + y / by))
        .orElse((x, y) -> true);
  }
}
