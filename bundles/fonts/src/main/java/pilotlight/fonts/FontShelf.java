package pilotlight.fonts;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.zip.CRC32;

/**
 * Loads each font file once in a JVM. Java2D has no way to close a font: each load holds a
 * temporary file and a descriptor until memory is short. So the loaded fonts lie in a map that the
 * system bundle holds, where they outlive every swap and, being JDK objects, pin no class loader.
 */
public final class FontShelf {
  private static ConcurrentMap<String, SoftReference<Font>> shelf = new ConcurrentHashMap<>();

  private FontShelf() {}

  /**
   * Returns the font in a TrueType or OpenType file.
   *
   * @throws IOException if Java2D cannot copy it to the temporary folder
   */
  public static synchronized Font load(byte[] file) throws IOException, FontFormatException {
    shelf.values().removeIf(reference -> reference.refersTo(null));
    CRC32 checksum = new CRC32();
    checksum.update(file);
    String key = file.length + ":" + checksum.getValue();
    SoftReference<Font> known = shelf.get(key);
    Font font = known == null ? null : known.get();
    if (font == null) {
      font = Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(file));
      shelf.put(key, new SoftReference<>(font));
    }
    return font;
  }

  /** Takes the place of this class's own map, once there is a framework to hold one. */
  static synchronized void share(ConcurrentMap<String, SoftReference<Font>> shared) {
    shelf = shared;
  }
}
