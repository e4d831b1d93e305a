package pilotlight.screen;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import pilotlight.fonts.Typeface;

/** Makes font files. The bitmap fonts are 8 high and have one character, {@link #SHAPE}. */
final class FontFiles {
  /** Wider than a byte and not symmetric. Its last row is under the baseline. */
  static final List<String> SHAPE = List.of("##########", "#........#", "#.##......", "#.........");

  /** The shape's rows, in a cell that has a blank one above them. */
  private static final int[] ROWS = {0, 0xFFC0, 0x8040, 0xB000, 0x8000};

  private FontFiles() {}

  static String bdf(String registry, String encoding, int code) {
    return """
        STARTFONT 2.1
        COMMENT Made for a test
        FONT test
        SIZE 8 75 75
        FONTBOUNDINGBOX 10 8 0 -2
        STARTPROPERTIES 4
        FONT_ASCENT 6
        FONT_DESCENT 2
        CHARSET_REGISTRY "%s"
        CHARSET_ENCODING "%s"
        ENDPROPERTIES
        CHARS 1
        STARTCHAR shape
        ENCODING %d
        SWIDTH 500 0
        DWIDTH 12 0
        BBX 10 5 1 -1
        BITMAP
        0000
        FFC0
        8040
        B000
        8000
        ENDCHAR
        ENDFONT
        """
        .formatted(registry, encoding, code);
  }

  /**
   * Returns the font with the shape as H.
   *
   * @param format PCF's bits for padding, the order of bytes and bits, the unit and short metrics
   */
  static byte[] pcf(int format) {
    int plain = format & 0xFF;
    ByteBuffer properties = table(plain).putInt(1).putInt(0).put((byte) 1).putInt(17);
    properties.put(new byte[3]).putInt(26).put("CHARSET_REGISTRY\0ISO10646\0".getBytes(ISO_8859_1));
    ByteBuffer accelerators = table(plain).put(new byte[8]).putInt(6).putInt(2);
    ByteBuffer metrics =
        format == plain ? table(format).putInt(1) : table(format).putShort((short) 1);
    for (int measure : new int[] {1, 11, 12, 4, 1}) {
      if (format == plain) {
        metrics.putShort((short) measure);
      } else {
        metrics.put((byte) (measure + 0x80));
      }
    }
    ByteBuffer bitmaps = table(plain).putInt(1).putInt(0).put(new byte[16]).put(rows(format));
    ByteBuffer codes = table(plain).putChar('H').putChar('H').putInt(0).putChar('H').putChar('\0');

    List<ByteBuffer> tables = List.of(properties, accelerators, metrics, bitmaps, codes);
    ByteBuffer file = ByteBuffer.allocate(88 + 5 * 64).order(ByteOrder.LITTLE_ENDIAN);
    file.put("\1fcp".getBytes(ISO_8859_1)).putInt(5);
    for (int i = 0; i < 5; i++) {
      file.putInt(List.of(1, 2, 4, 8, 32).get(i)).putInt(i == 2 ? format : plain);
      file.putInt(64).putInt(88 + 64 * i);
    }
    tables.forEach(table -> file.put(table.array()));
    return file.array();
  }

  /** Returns a PCF font that gives its shape to so many codes, none of which is a character. */
  static byte[] pcfWithCodesBeyondUnicode(int count) {
    int codes = 88 + 4 * 64;
    int size = 14 + 2 * count;
    ByteBuffer file = ByteBuffer.wrap(Arrays.copyOf(Arrays.copyOf(pcf(0), codes), codes + size));
    file.order(ByteOrder.LITTLE_ENDIAN).putInt(8 + 4 * 16 + 8, size).position(codes + 4);
    file.putChar('\0').putChar((char) 255).putChar((char) 0x2000);
    return file.putChar((char) (0x2000 + count / 256 - 1)).array();
  }

  private static ByteBuffer table(int format) {
    ByteBuffer table = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN).putInt(format);
    return table.order((format & 4) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
  }

  /** Each row is one unit, of 16 or 32 bits, unless the unit is a byte. */
  private static byte[] rows(int format) {
    int size = Math.max(2, 1 << (format & 3));
    boolean highBitFirst = (format & 8) != 0;
    boolean highByteFirst = (format & 0x30) == 0 ? highBitFirst : (format & 4) != 0;
    ByteBuffer rows = ByteBuffer.allocate(size * ROWS.length);
    rows.order(highByteFirst ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    for (int row : ROWS) {
      int bits = highBitFirst ? row << (8 * size - 16) : Integer.reverse(row << 16);
      if (size == 2) {
        rows.putShort((short) bits);
      } else {
        rows.putInt(bits);
      }
    }
    return rows.array();
  }

  static byte[] gzip(byte[] file) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(file);
    }
    return bytes.toByteArray();
  }

  static byte[] dejaVu(String name) throws IOException {
    try (InputStream in =
        Typeface.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + name + ".ttf")) {
      return in.readAllBytes();
    }
  }

  /** Returns a collection of two TrueType fonts. */
  static byte[] collection(byte[] first, byte[] second) {
    int[] starts = {20, 20 + first.length};
    ByteBuffer file = ByteBuffer.allocate(starts[1] + second.length);
    file.put("ttcf".getBytes(ISO_8859_1)).putInt(0x10000).putInt(2);
    file.putInt(starts[0]).putInt(starts[1]).put(first).put(second);
    for (int start : starts) {
      for (int table = 0; table < file.getShort(start + 4); table++) {
        int offset = start + 12 + 16 * table + 8;
        file.putInt(offset, file.getInt(offset) + start);
      }
    }
    return file.array();
  }
}
