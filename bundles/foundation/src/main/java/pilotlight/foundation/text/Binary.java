package pilotlight.foundation.text;

import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * Tells a few bytes of binary data from text. Nearly any bytes can be read as UTF-16 or as
 * Windows-1252, and {@code 00 32} would then be a 2.
 */
public final class Binary {
  private Binary() {}

  /** Tells whether bytes that {@link TextDecoder} makes a text of are binary data. */
  public static boolean wouldPassForText(byte[] bytes) {
    if (bytes.length >= 2 && bytes.length % 2 == 0) {
      boolean bigEndian = bytes[0] == 0 && bytes[1] > 0;
      if (bigEndian || (bytes[0] > 0 && bytes[1] == 0)) {
        return !isUnmarkedUtf16(bytes, bigEndian);
      }
      if ((bytes[0] ^ bytes[1]) == 1 && (bytes[0] | 1) == -1) {
        // A byte-order mark, or the start of a small negative number.
        return bytes.length <= Integer.BYTES && !hasZero(bytes);
      }
    }
    return !hasPrintableAscii(bytes) && new String(bytes, UTF_8).indexOf('\uFFFD') >= 0;
  }

  private static boolean isUnmarkedUtf16(byte[] bytes, boolean bigEndian) {
    byte first = bytes[bigEndian ? 1 : 0];
    int characters = bytes.length / 2;
    int latin = 0;
    for (int high = bigEndian ? 0 : 1; high < bytes.length; high += 2) {
      latin += bytes[high] == 0 ? 1 : 0;
    }
    // One or two registers look just like that many characters. "2" and a NUL is a C string.
    boolean longEnough = !bigEndian || characters > 2;
    return first == '{' || (longEnough && latin * 4 > characters * 3);
  }

  private static boolean hasZero(byte[] bytes) {
    for (byte b : bytes) {
      if (b == 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasPrintableAscii(byte[] bytes) {
    for (byte b : bytes) {
      if (b >= ' ') {
        return true;
      }
    }
    return false;
  }
}
