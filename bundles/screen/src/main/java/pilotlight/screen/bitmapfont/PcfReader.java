package pilotlight.screen.bitmapfont;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pilotlight.api.RefusedException;
import pilotlight.api.graphics.Box;
import pilotlight.screen.model.Limits;

/** Reads X11's Portable Compiled Format, in any order of bytes and bits and with any padding. */
final class PcfReader {
  static final byte[] MAGIC = {1, 'f', 'c', 'p'};

  // The types of tables.
  private static final int PROPERTIES = 1;
  private static final int ACCELERATORS = 2;
  private static final int METRICS = 4;
  private static final int BITMAPS = 8;
  private static final int ENCODINGS = 32;
  private static final int BDF_ACCELERATORS = 256;
  private static final Set<Integer> NEEDED =
      Set.of(PROPERTIES, ACCELERATORS, METRICS, BITMAPS, ENCODINGS, BDF_ACCELERATORS);

  // The bits of a table's format.
  private static final int HIGH_BYTE_FIRST = 4;
  private static final int HIGH_BIT_FIRST = 8;
  private static final int COMPRESSED_METRICS = 256;

  private static final int MOST_TABLES = 32;
  private static final int LONGEST_TEXT = 64;
  private static final int NO_GLYPH = 0xFFFF;

  /** Rows are padded in the file, so it is larger than what is kept of it. */
  private static final int MOST_BYTES = Limits.ASSET_BYTES * 3 / 2;

  private record Entry(int type, int format, int size, int offset) {}

  /** A table, positioned after its format. */
  private record Table(int format, ByteBuffer data) {
    boolean has(int bit) {
      return (format & bit) != 0;
    }
  }

  private final Map<Integer, Table> tables = new HashMap<>();

  private PcfReader() {}

  static BitmapFont read(InputStream in) throws IOException, RefusedException {
    PcfReader reader = new PcfReader();
    try {
      reader.load(in);
      return reader.font();
    } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
      throw damaged("a table points beyond its own end");
    }
  }

  /** A gzipped file can only be read forwards, so the tables are taken as they lie. */
  private void load(InputStream in) throws IOException, RefusedException {
    int count = next(in, 8).getInt(4);
    if (count < 1 || count > MOST_TABLES) {
      throw damaged("it claims " + count + " tables");
    }
    ByteBuffer contents = next(in, 16 * count);
    List<Entry> entries = new ArrayList<>();
    while (contents.hasRemaining()) {
      entries.add(
          new Entry(contents.getInt(), contents.getInt(), contents.getInt(), contents.getInt()));
    }
    entries.removeIf(entry -> !NEEDED.contains(entry.type()));
    // It comes last, and bdftopcf overstates its size: the other one serves if it is there.
    if (entries.stream().anyMatch(entry -> entry.type() == ACCELERATORS)) {
      entries.removeIf(entry -> entry.type() == BDF_ACCELERATORS);
    }
    entries.sort(Comparator.comparingInt(Entry::offset));
    long position = 8 + 16L * count;
    for (Entry entry : entries) {
      if (entry.offset() < position || entry.size() < Integer.BYTES) {
        throw damaged("its tables overlap");
      }
      if ((long) entry.offset() + entry.size() > MOST_BYTES) {
        throw BitmapFont.Builder.tooLarge();
      }
      in.skipNBytes(entry.offset() - position);
      ByteBuffer data = next(in, entry.size()).position(Integer.BYTES);
      Table table = new Table(entry.format(), data);
      data.order(table.has(HIGH_BYTE_FIRST) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
      tables.put(entry.type() == BDF_ACCELERATORS ? ACCELERATORS : entry.type(), table);
      position = (long) entry.offset() + entry.size();
    }
  }

  private BitmapFont font() throws RefusedException {
    ByteBuffer accelerators = table(ACCELERATORS, "accelerators").data();
    long height = (long) accelerators.getInt(12) + accelerators.getInt(16);
    BitmapFont.Builder font = new BitmapFont.Builder(height, CharacterSet.of(properties()));
    ByteBuffer codes = table(ENCODINGS, "encodings").data();
    int firstLow = codes.getChar();
    int lastLow = codes.getChar();
    int firstHigh = codes.getChar();
    int lastHigh = codes.getChar();
    codes.getChar(); // The default character.
    for (int high = firstHigh; high <= lastHigh; high++) {
      for (int low = firstLow; low <= lastLow; low++) {
        int index = codes.getChar();
        if (index != NO_GLYPH) {
          font.add((high << 8) + low, glyph(index, font));
        }
      }
    }
    return font.build();
  }

  /** Returns the properties that are texts. */
  private Map<String, String> properties() throws RefusedException {
    ByteBuffer data = table(PROPERTIES, "properties").data();
    int count = data.getInt(4);
    // Each has 9 bytes. Padding to 4 and the size of the texts follow them.
    int texts = 8 + ((9 * count + 3) & ~3) + 4;
    Map<String, String> properties = new HashMap<>();
    for (int i = 0; i < Math.min(count, BitmapFont.MOST_PROPERTIES); i++) {
      int at = 8 + 9 * i;
      if (data.get(at + 4) != 0) {
        properties.put(
            text(data, texts + data.getInt(at)), text(data, texts + data.getInt(at + 5)));
      }
    }
    return properties;
  }

  private static String text(ByteBuffer data, int start) {
    StringBuilder text = new StringBuilder();
    for (int at = start; text.length() < LONGEST_TEXT && data.get(at) != 0; at++) {
      text.append((char) Byte.toUnsignedInt(data.get(at)));
    }
    return text.toString();
  }

  private BitmapGlyph glyph(int index, BitmapFont.Builder font) throws RefusedException {
    Table metrics = table(METRICS, "metrics");
    // Left and right edge, advance, ascent and descent.
    int[] measures = new int[5];
    for (int i = 0; i < measures.length; i++) {
      measures[i] =
          metrics.has(COMPRESSED_METRICS)
              ? Byte.toUnsignedInt(metrics.data().get(6 + 5 * index + i)) - 0x80
              : metrics.data().getShort(8 + 12 * index + 2 * i);
    }
    Box box =
        new Box(measures[0], -measures[3], measures[1] - measures[0], measures[3] + measures[4]);
    if (!font.accepts(measures[2], box)) {
      throw damaged("glyph " + index + " is out of all proportion to the font");
    }
    return new BitmapGlyph(measures[2], box, rows(index, box));
  }

  private byte[] rows(int index, Box box) throws RefusedException {
    Table bitmaps = table(BITMAPS, "bitmaps");
    ByteBuffer data = bitmaps.data();
    // The offsets of all glyphs, and four sizes, come before the rows.
    int start = 8 + 4 * data.getInt(4) + 16;
    int offset = data.getInt(8 + 4 * index);
    int stride = BitmapGlyph.stride(box.width());
    int padding = 1 << (bitmaps.format() & 3);
    int padded = (stride + padding - 1) / padding * padding;
    int unit = 1 << ((bitmaps.format() >> 4) & 3);
    int swap = bitmaps.has(HIGH_BYTE_FIRST) == bitmaps.has(HIGH_BIT_FIRST) ? 0 : unit - 1;
    byte[] rows = new byte[stride * box.height()];
    for (int i = 0; i < rows.length; i++) {
      byte bits = data.get(start + ((offset + i / stride * padded + i % stride) ^ swap));
      rows[i] = bitmaps.has(HIGH_BIT_FIRST) ? bits : (byte) (Integer.reverse(bits) >>> 24);
    }
    return rows;
  }

  private Table table(int type, String name) throws RefusedException {
    Table table = tables.get(type);
    if (table == null) {
      throw damaged("it has no table of " + name);
    }
    return table;
  }

  private static ByteBuffer next(InputStream in, int length) throws IOException {
    byte[] bytes = new byte[length];
    // In pieces: NIO would keep a native buffer of the whole table's size for this thread.
    for (int at = 0; at < length; at += 8192) {
      int piece = Math.min(8192, length - at);
      if (in.readNBytes(bytes, at, piece) < piece) {
        throw new EOFException();
      }
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static RefusedException damaged(String how) {
    return new RefusedException("the PCF font is damaged: " + how + ".");
  }
}
