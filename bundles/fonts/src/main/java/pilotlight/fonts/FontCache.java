package pilotlight.fonts;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.zip.CRC32;

/**
 * Loads each font file once in a JVM. Java2D has no way to close a font: each load holds a
 * temporary file and a descriptor until memory is short. So the loaded fonts lie in a map that the
 * system bundle holds, where they outlive every swap and, being JDK objects, pin no class loader.
 */
public final class FontCache {
  /** Fonts, and soft references to fonts or to arrays of them, by what tells their files apart. */
  private static final ConcurrentMap<String, Object> FONTS =
      FontCache.class.getClassLoader() == ClassLoader.getSystemClassLoader()
          ? new ConcurrentHashMap<>()
          : SharedMap.find();

  private FontCache() {}

  @FunctionalInterface
  private interface Loader {
    Font[] load() throws IOException, FontFormatException;
  }

  /**
   * Returns the fonts in a TrueType or OpenType file: several, if it is a collection.
   *
   * @throws IOException if Java2D cannot copy it to the temporary folder
   */
  public static List<Font> load(byte[] file) throws IOException, FontFormatException {
    return softlyKept(key(file), () -> Font.createFonts(new ByteArrayInputStream(file)));
  }

  /** Returns the fonts in a file of any size. Java2D reads from it only what each glyph needs. */
  public static List<Font> open(Path file) throws IOException, FontFormatException {
    BasicFileAttributes it = Files.readAttributes(file, BasicFileAttributes.class);
    String key = "%s:%s:%d:%s".formatted(file, it.fileKey(), it.size(), it.lastModifiedTime());
    return softlyKept(key, () -> Font.createFonts(file.toFile()));
  }

  private static synchronized List<Font> softlyKept(String key, Loader loader)
      throws IOException, FontFormatException {
    FONTS.values().removeIf(kept -> kept instanceof SoftReference<?> soft && soft.refersTo(null));
    Object kept = FONTS.get(key);
    Object held = kept instanceof SoftReference<?> soft ? soft.get() : kept;
    if (held instanceof Font one) {
      return List.of(one);
    }
    Font[] fonts = held instanceof Font[] known ? known : loader.load();
    // A single font is kept bare, so that it stays known for as long as it is in use.
    FONTS.put(key, new SoftReference<>(fonts.length == 1 ? fonts[0] : fonts));
    return List.of(fonts);
  }

  /**
   * Loads a font for good. A soft reference would not outlast a collection during a swap.
   *
   * @param copy a file that Java2D reads in place if it has the same content, so that nothing is
   *     written and a full disk does no harm
   */
  static synchronized Font loadForGood(byte[] file, Path copy)
      throws IOException, FontFormatException {
    String key = key(file);
    if (FONTS.get(key) instanceof Font known) {
      return known;
    }
    Font font =
        holds(copy, file) ? Font.createFont(Font.TRUETYPE_FONT, copy.toFile()) : load(file).get(0);
    FONTS.put(key, font);
    return font;
  }

  private static boolean holds(Path file, byte[] content) {
    // In pieces: NIO would keep a native buffer of the whole file's size for this thread.
    try (InputStream in = new FileInputStream(file.toFile())) {
      byte[] piece = new byte[8192];
      int at = 0;
      for (int count = in.read(piece); count > 0; count = in.read(piece)) {
        if (!Arrays.equals(piece, 0, count, content, at, Math.min(content.length, at + count))) {
          return false;
        }
        at += count;
      }
      return at == content.length;
    } catch (IOException missing) {
      return false;
    }
  }

  private static String key(byte[] file) {
    CRC32 checksum = new CRC32();
    checksum.update(file);
    return file.length + ":" + checksum.getValue();
  }
}
