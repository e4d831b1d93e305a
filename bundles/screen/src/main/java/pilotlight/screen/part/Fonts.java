package pilotlight.screen.part;

import java.util.Locale;
import pilotlight.api.RefusedException;
import pilotlight.fonts.Typeface;
import pilotlight.screen.model.Resources;
import pilotlight.screen.syntax.Scope;
import pilotlight.screen.text.Family;

/** Finds fonts by the names that screens use. */
public final class Fonts {
  private Fonts() {}

  /** Returns a built-in font, or loads an asset. */
  public static Family load(String font, Resources resources) throws RefusedException {
    return Scope.FONTS.contains(font)
        ? Family.of(Typeface.valueOf(font.toUpperCase(Locale.ROOT)))
        : Family.of(resources.requireAsset(font));
  }
}
