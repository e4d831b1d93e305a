package pilotlight.screen.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pilotlight.foundation.text.Quote;
import pilotlight.screen.document.Parsers;
import pilotlight.screen.model.Limits;

/** The names of images and fonts, which are also file names and topic levels. */
public final class AssetNames {
  private static final List<String> IMAGES = List.of(".png", ".jpg", ".jpeg", ".gif", ".bmp");
  private static final List<String> BITMAP_FONTS = List.of(".bdf", ".pcf", ".pcf.gz");
  static final List<String> FONTS =
      Stream.concat(Stream.of(".ttf", ".otf", ".ttc", ".otc"), BITMAP_FONTS.stream()).toList();
  private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]*");

  private AssetNames() {}

  /** Returns whether a name ends as a font's does. */
  public static boolean isFont(String name) {
    return FONTS.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
  }

  /** Returns whether a name ends as a BDF or PCF font's does. */
  public static boolean isBitmapFont(String name) {
    return BITMAP_FONTS.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
  }

  /** Returns whether a name ends as an image's does. */
  public static boolean isImage(String name) {
    return IMAGES.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
  }

  /** Returns what is wrong with a name. */
  public static Optional<String> fault(String name) {
    if (name.length() > Limits.ASSET_NAME || !PLAIN.matcher(name).matches()) {
      return Optional.of(
          Quote.of(name)
              + " is no asset name. Use up to "
              + Limits.ASSET_NAME
              + " of A-Z, a-z, 0-9, dot, dash and underscore, with no folder and no dot first.");
    }
    if (!isFont(name) && !isImage(name)) {
      String endings =
          Parsers.alternatives(Stream.concat(IMAGES.stream(), FONTS.stream()).toList());
      return Optional.of(Quote.of(name) + " is no image or font. Names end in " + endings + ".");
    }
    return Optional.empty();
  }
}
