package pilotlight.fonts;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.zip.CRC32;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * Loads each font file once in a JVM. Java2D has no way to close a font: each load holds a
 * temporary file and a descriptor until memory is short. So the loaded fonts lie in a map that the
 * system bundle holds, where they outlive every swap and, being JDK objects, pin no class loader.
 */
public final class FontShelf {
  private static final String MARK = "pilotlight.fonts";
  private static final ConcurrentMap<String, SoftReference<Font>> WITHOUT_FRAMEWORK =
      new ConcurrentHashMap<>();

  private FontShelf() {}

  /**
   * Returns the font in a TrueType or OpenType file.
   *
   * @throws IOException if Java2D cannot copy it to the temporary folder
   */
  public static synchronized Font load(byte[] file) throws IOException, FontFormatException {
    ConcurrentMap<String, SoftReference<Font>> shelf = shelf();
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

  @SuppressWarnings("unchecked") // Only this class registers the marked map.
  private static ConcurrentMap<String, SoftReference<Font>> shelf() {
    Bundle own = FrameworkUtil.getBundle(FontShelf.class);
    BundleContext context = own == null ? null : own.getBundleContext();
    if (context == null) {
      return WITHOUT_FRAMEWORK;
    }
    BundleContext system = context.getBundle(Constants.SYSTEM_BUNDLE_ID).getBundleContext();
    String type = ConcurrentMap.class.getName();
    try {
      ServiceReference<?>[] found = system.getServiceReferences(type, "(" + MARK + "=*)");
      if (found != null) {
        return (ConcurrentMap<String, SoftReference<Font>>) system.getService(found[0]);
      }
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
    ConcurrentMap<String, SoftReference<Font>> fresh = new ConcurrentHashMap<>();
    system.registerService(type, fresh, FrameworkUtil.asDictionary(Map.of(MARK, true)));
    return fresh;
  }
}
