package pilotlight.screen.bitmapfont;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.StringTokenizer;
import pilotlight.api.RefusedException;
import pilotlight.api.graphics.Box;
import pilotlight.foundation.text.Quote;
import pilotlight.screen.model.Limits;

/** Reads Adobe's Glyph Bitmap Distribution Format, a line at a time. */
final class BdfReader {
  /** Only a comment is longer, and the rest of it is dropped. */
  private static final int LONGEST_LINE = 512;

  private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";

  private final InputStream in;
  private final byte[] buffer = new byte[8192];
  private final Map<String, String> properties = new HashMap<>();
  private int position;
  private int filled;
  private long total;
  private int lineNumber;

  /** The first word of the current line, and what follows it. */
  private String keyword = "";

  private String rest = "";

  private BdfReader(InputStream in) {
    this.in = in;
  }

  static BitmapFont read(InputStream in) throws IOException, RefusedException {
    return new BdfReader(in).font();
  }

  private BitmapFont font() throws IOException, RefusedException {
    do {
      next();
    } while (keyword.equals("COMMENT"));
    if (!keyword.replace(BYTE_ORDER_MARK, "").equals("STARTFONT")) {
      throw new RefusedException("this is no BDF or PCF font.");
    }
    BitmapFont.Builder font = header();
    for (; !keyword.equals("ENDFONT"); next()) {
      if (keyword.equals("STARTCHAR")) {
        glyph(font);
      }
    }
    return font.build();
  }

  private BitmapFont.Builder header() throws IOException, RefusedException {
    long boxHeight = 0;
    long height = 0;
    for (next(); !keyword.equals("STARTCHAR") && !keyword.equals("ENDFONT"); next()) {
      switch (keyword) {
        case "FONTBOUNDINGBOX" -> boxHeight = numbers(4)[1];
        case "FONT_ASCENT", "FONT_DESCENT" -> height += numbers(1)[0];
        case "BITS_PER_PIXEL" -> {
          if (numbers(1)[0] != 1) {
            throw fault("the font has grey levels; only fonts of one bit a pixel are read.");
          }
        }
        default -> {
          if (properties.size() < BitmapFont.MOST_PROPERTIES) {
            properties.put(keyword, rest.replace("\"", ""));
          }
        }
      }
    }
    return new BitmapFont.Builder(height > 0 ? height : boxHeight, CharacterSet.of(properties));
  }

  private void glyph(BitmapFont.Builder font) throws IOException, RefusedException {
    int code = -1;
    Integer advance = null;
    Box box = null;
    for (next(); !keyword.equals("BITMAP") && !keyword.equals("ENDCHAR"); next()) {
      switch (keyword) {
        case "ENCODING" -> code = numbers(1)[0];
        case "DWIDTH" -> advance = numbers(1)[0];
        case "BBX" -> {
          int[] bbx = numbers(4);
          box = new Box(bbx[2], -bbx[3] - bbx[1], bbx[0], bbx[1]);
        }
        case "STARTCHAR", "ENDFONT" -> throw expected("BITMAP");
        default -> {}
      }
    }
    if (box == null) {
      throw fault("this character has no BBX.");
    }
    int width = advance == null ? box.right() : advance;
    if (!font.accepts(width, box)) {
      throw fault("this character's BBX or DWIDTH is out of all proportion to the font.");
    }
    font.add(code, new BitmapGlyph(width, box, rows(box)));
  }

  /** Reads up to {@code ENDCHAR}. A character without pixels may have no rows at all. */
  private byte[] rows(Box box) throws IOException, RefusedException {
    int stride = BitmapGlyph.stride(box.width());
    byte[] rows = new byte[stride * box.height()];
    for (int at = 0; at < rows.length; at += stride) {
      next();
      try {
        System.arraycopy(HexFormat.of().parseHex(keyword, 0, 2 * stride), 0, rows, at, stride);
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        throw expected("a row of " + 2 * stride + " hex digits");
      }
    }
    while (!keyword.equals("ENDCHAR")) {
      next();
      if (rows.length > 0 && !keyword.equals("ENDCHAR")) {
        throw expected("ENDCHAR after " + box.height() + " rows");
      }
    }
    return rows;
  }

  private int[] numbers(int count) throws RefusedException {
    StringTokenizer words = new StringTokenizer(rest);
    int[] numbers = new int[count];
    try {
      for (int i = 0; i < count; i++) {
        numbers[i] = Integer.parseInt(words.hasMoreTokens() ? words.nextToken() : "");
      }
    } catch (NumberFormatException e) {
      throw expected(keyword + (count == 1 ? " and a number" : " and " + count + " numbers"));
    }
    return numbers;
  }

  /** Goes to the next line that is not blank. */
  private void next() throws IOException, RefusedException {
    String line;
    do {
      line = line();
    } while (line.isEmpty());
    int end = 0;
    while (end < line.length() && line.charAt(end) > ' ') {
      end++;
    }
    keyword = line.substring(0, end);
    rest = line.substring(end).strip();
  }

  private String line() throws IOException, RefusedException {
    lineNumber++;
    StringBuilder line = new StringBuilder();
    while (position < filled || fill()) {
      char c = (char) (buffer[position++] & 0xFF);
      if (c == '\n') {
        return line.toString().strip();
      }
      if (line.length() < LONGEST_LINE) {
        line.append(c);
      }
    }
    if (line.isEmpty()) {
      throw new EOFException();
    }
    return line.toString().strip();
  }

  private boolean fill() throws IOException, RefusedException {
    position = 0;
    filled = Math.max(0, in.read(buffer));
    total += filled;
    if (total > Limits.LARGE_ASSET_BYTES) {
      throw new RefusedException(
          "the font is over " + (Limits.LARGE_ASSET_BYTES >> 20) + " MiB of text.");
    }
    return filled > 0;
  }

  private RefusedException expected(String what) {
    return fault("expected " + what + ", not " + Quote.of((keyword + " " + rest).strip()) + ".");
  }

  private RefusedException fault(String message) {
    return new RefusedException("line " + lineNumber + " of the BDF font: " + message);
  }
}
