package pilotlight.screen.part;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pilotlight.api.RefusedException;
import pilotlight.fonts.FontCache;
import pilotlight.fonts.Typeface;
import pilotlight.foundation.memory.Workspace;
import pilotlight.foundation.text.Causes;
import pilotlight.foundation.text.Quote;
import pilotlight.screen.bitmapfont.BitmapFont;
import pilotlight.screen.model.Limits;
import pilotlight.screen.model.Resources;
import pilotlight.screen.syntax.AssetNames;
import pilotlight.screen.syntax.FontName;
import pilotlight.screen.syntax.Scope;
import pilotlight.screen.text.Family;

/** Finds fonts by the names that screens use. */
public final class Fonts {
  private static final int MOST_NAMED = 12;

  /** The start of a collection: "ttcf". */
  private static final int COLLECTION = 0x74746366;

  /** A font has about twenty. */
  private static final int MOST_TABLES = 128;

  private Fonts() {}

  /** Returns a built-in font, or loads an asset. */
  public static Family load(String font, Resources resources) throws RefusedException {
    if (Scope.FONTS.contains(font)) {
      return Family.of(Typeface.valueOf(font.toUpperCase(Locale.ROOT)));
    }
    if (AssetNames.isBitmapFont(font)) {
      return Family.ofBitmaps(() -> bitmaps(font, resources));
    }
    return Family.of(Workspace.run(() -> outlines(font, resources)));
  }

  private static BitmapFont bitmaps(String name, Resources resources) throws RefusedException {
    Optional<Path> file = largeFile(name, resources);
    try {
      return BitmapFont.read(
          file.isPresent()
              ? new FileInputStream(file.get().toFile())
              : new ByteArrayInputStream(content(name, resources)));
    } catch (FileNotFoundException e) {
      throw new RefusedException("the font cannot be read: " + Causes.of(e) + ".");
    }
  }

  private static Font outlines(String font, Resources resources) throws RefusedException {
    FontName name = FontName.of(font);
    Optional<Path> file = largeFile(name.file(), resources);
    try {
      List<Font> faces =
          file.isPresent()
              ? FontCache.open(file.get())
              : FontCache.load(bounded(content(name.file(), resources)));
      Font face = pick(faces, name.face());
      if (face.getNumGlyphs() < 2) {
        throw new RefusedException("the font has no glyphs.");
      }
      return face;
    } catch (FontFormatException | RuntimeException e) {
      throw new RefusedException("this is no TrueType or OpenType font, or it is damaged.");
    } catch (IOException e) {
      // The font may well be in order, and the disk full.
      String reason = "cannot unpack the font: " + Causes.of(e) + ".";
      resources.unavailable(font, reason);
      throw new RefusedException(reason);
    }
  }

  /** A small font is copied, and so cannot change while it is in use. */
  private static Optional<Path> largeFile(String name, Resources resources) {
    return resources.assetFile(name).filter(file -> file.toFile().length() > Limits.ASSET_BYTES);
  }

  private static byte[] content(String name, Resources resources) throws RefusedException {
    byte[] content = resources.requireAsset(name);
    if (content.length > Limits.ASSET_BYTES) {
      throw new RefusedException(
          "a font of over %d MiB can only be read from the config folder."
              .formatted(Limits.ASSET_BYTES >> 20));
    }
    return content;
  }

  /** Java2D opens every font of a collection, and a small file can list a million. */
  private static byte[] bounded(byte[] content) throws RefusedException, FontFormatException {
    ByteBuffer file = ByteBuffer.wrap(content);
    int fonts = file.getInt(0) == COLLECTION ? file.getInt(8) : 0;
    if (fonts > Limits.COLLECTED_FONTS) {
      throw new RefusedException(
          "the collection has %d fonts; the limit is %d.".formatted(fonts, Limits.COLLECTED_FONTS));
    }
    for (int i = 0; i < fonts; i++) {
      if (file.getChar(file.getInt(12 + 4 * i) + 4) > MOST_TABLES) {
        throw new FontFormatException("too many tables");
      }
    }
    return content;
  }

  private static Font pick(List<Font> faces, int number) throws RefusedException {
    if (number < faces.size()) {
      return faces.get(number);
    }
    String held =
        IntStream.range(0, Math.min(faces.size(), MOST_NAMED))
            .mapToObj(i -> "#" + i + " " + Quote.of(faces.get(i).getFontName(Locale.ENGLISH)))
            .collect(Collectors.joining(", "));
    throw new RefusedException("the file has no font #" + number + ". It has " + held + ".");
  }
}
