package pilotlight.foundation.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/** The one place where users' bytes become text. */
public final class TextDecoder {
  private TextDecoder() {}

  /**
   * Decodes UTF-8 or UTF-16, with or without a byte-order mark, and as Windows-1252 what is not
   * UTF-8. Line ends become {@code \n}.
   */
  public static String decode(byte[] bytes) {
    String text = characters(bytes);
    int start = 0;
    while (start < text.length() && text.charAt(start) == '\uFEFF') {
      start++;
    }
    return text.substring(start).replace("\r\n", "\n").replace('\r', '\n');
  }

  private static String characters(byte[] bytes) {
    if (bytes.length >= 2 && bytes.length % 2 == 0) {
      // Without a mark, the zero half of an ASCII first character tells the byte order.
      if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || (bytes[0] > 0 && bytes[1] == 0)) {
        return new String(bytes, UTF_16LE);
      }
      if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || (bytes[0] == 0 && bytes[1] > 0)) {
        return new String(bytes, UTF_16BE);
      }
    }
    String lenient = new String(bytes, UTF_8);
    if (lenient.indexOf('\uFFFD') < 0) {
      return lenient;
    }
    // Byte by byte, so that a line added by an old editor does not spoil the others' accents.
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CharsetDecoder utf8 = UTF_8.newDecoder();
    Charset windows = Charset.forName("windows-1252");
    while (utf8.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, windows));
    }
    return out.flip().toString();
  }
}
