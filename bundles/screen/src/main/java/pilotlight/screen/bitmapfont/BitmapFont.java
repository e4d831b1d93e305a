package pilotlight.screen.bitmapfont;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import pilotlight.api.RefusedException;
import pilotlight.api.graphics.Box;
import pilotlight.foundation.text.Causes;
import pilotlight.foundation.text.Quote;
import pilotlight.screen.model.Limits;

/** The glyphs of a BDF or PCF file. All of Unifont takes under 3 MiB here. Immutable. */
public final class BitmapFont {
  /** Of a file's properties, so many are looked at. */
  static final int MOST_PROPERTIES = 256;

  private static final byte[] GZIP = {0x1F, (byte) 0x8B};

  /** A glyph's character, advance and box. Its rows follow. */
  private static final int HEADER_BYTES = 1 + 5 * Short.BYTES;

  private final int height;

  /** The glyphs one after another, by all but the last byte of their character. */
  private final Map<Integer, byte[]> pages;

  private BitmapFont(int height, Map<Integer, byte[]> pages) {
    this.height = height;
    this.pages = pages;
  }

  /** Reads a BDF file, or a PCF file that may be gzipped, and closes it. */
  public static BitmapFont read(InputStream file) throws RefusedException {
    try (InputStream raw = new BufferedInputStream(file);
        InputStream in =
            startsWith(raw, GZIP) ? new BufferedInputStream(new GZIPInputStream(raw)) : raw) {
      if (startsWith(in, PcfReader.MAGIC)) {
        return PcfReader.read(in);
      }
      if (!in.equals(raw)) {
        // A few kilobytes could unpack to seconds of reading.
        throw new RefusedException("only a PCF font may be gzipped. Unpack this one.");
      }
      return BdfReader.read(in);
    } catch (EOFException e) {
      throw new RefusedException("the font file is cut short.");
    } catch (IOException e) {
      throw new RefusedException("the font cannot be read: " + Quote.printable(Causes.of(e)) + ".");
    }
  }

  /** Returns the rows from the top of a line to its bottom. */
  public int height() {
    return height;
  }

  /** Finds a Unicode character. */
  public Optional<BitmapGlyph> glyph(int character) {
    ByteBuffer page = ByteBuffer.wrap(pages.getOrDefault(character >> 8, new byte[0]));
    while (page.hasRemaining()) {
      boolean wanted = page.get() == (byte) character;
      int advance = page.getShort();
      Box box = new Box(page.getShort(), page.getShort(), page.getShort(), page.getShort());
      int end = page.position() + BitmapGlyph.stride(box.width()) * box.height();
      if (wanted) {
        byte[] rows = Arrays.copyOfRange(page.array(), page.position(), end);
        return Optional.of(new BitmapGlyph(advance, box, rows));
      }
      page.position(end);
    }
    return Optional.empty();
  }

  private static boolean startsWith(InputStream in, byte[] magic) throws IOException {
    in.mark(magic.length);
    byte[] start = in.readNBytes(magic.length);
    in.reset();
    return Arrays.equals(start, magic);
  }

  /** Collects the glyphs of a file, within the limits. */
  static final class Builder {
    private static final int TALLEST = 200;

    /** A glyph may reach this many times the font's height from the pen. */
    private static final int REACH = 4;

    private static final int LONGEST_REACH = 256;

    private final int height;
    private final CharacterSet characters;
    private final Map<Integer, ByteArrayOutputStream> pages = new HashMap<>();
    private int bytes;

    Builder(long height, CharacterSet characters) throws RefusedException {
      if (height < 1 || height > TALLEST) {
        throw new RefusedException(
            "the font is %d pixels high; it can be 1 to %d.".formatted(height, TALLEST));
      }
      this.height = (int) height;
      this.characters = characters;
    }

    /** Tells whether a glyph's measures make sense, before room is made for its rows. */
    boolean accepts(int advance, Box box) {
      int most = Math.min(REACH * height, LONGEST_REACH);
      return isWithin(advance, 0, most)
          && isWithin(box.width(), 0, most)
          && isWithin(box.height(), 0, most)
          && isWithin(box.x(), -most, most)
          && isWithin(box.y(), -most, most);
    }

    /** Adds a glyph by its code in the font's own character set. */
    void add(int code, BitmapGlyph glyph) throws RefusedException {
      // One that is not kept counts too, since reading it took as long.
      bytes += HEADER_BYTES + glyph.rows().length;
      if (bytes > Limits.ASSET_BYTES) {
        throw tooLarge();
      }
      int character = characters.toUnicode(code);
      if (character < 0) {
        return;
      }
      Box box = glyph.box();
      ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).put((byte) character);
      for (int number : new int[] {glyph.advance(), box.x(), box.y(), box.width(), box.height()}) {
        header.putShort((short) number);
      }
      ByteArrayOutputStream page =
          pages.computeIfAbsent(character >> 8, number -> new ByteArrayOutputStream());
      page.writeBytes(header.array());
      page.writeBytes(glyph.rows());
    }

    BitmapFont build() throws RefusedException {
      if (pages.isEmpty()) {
        throw new RefusedException("the font has no glyphs.");
      }
      Map<Integer, byte[]> packed = new HashMap<>();
      // Page by page, so that the whole font is never held twice.
      for (var each = pages.entrySet().iterator(); each.hasNext(); each.remove()) {
        Map.Entry<Integer, ByteArrayOutputStream> page = each.next();
        packed.put(page.getKey(), page.getValue().toByteArray());
      }
      return new BitmapFont(height, packed);
    }

    static RefusedException tooLarge() {
      return new RefusedException(
          "the font's bitmaps are over %d MiB. Leave out the characters that you do not need."
              .formatted(Limits.ASSET_BYTES >> 20));
    }

    private static boolean isWithin(int number, int least, int most) {
      return number >= least && number <= most;
    }
  }
}
