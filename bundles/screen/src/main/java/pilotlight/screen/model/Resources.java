package pilotlight.screen.model;

import java.nio.file.Path;
import java.util.Optional;
import pilotlight.api.RefusedException;
import pilotlight.api.widget.WidgetType;
import pilotlight.foundation.text.Quote;

/** What a screen names but does not hold. Either may be missing, and may come later. */
public interface Resources {
  Resources NONE = name -> Optional.empty();

  /** Returns an image or font. It may block on the disk. */
  Optional<byte[]> asset(String name);

  /** Returns the file that {@link #asset} reads, if that is a plain one which stays where it is. */
  default Optional<Path> assetFile(String name) {
    return Optional.empty();
  }

  /** Returns an image or font that has to be there. */
  default byte[] requireAsset(String name) throws RefusedException {
    return asset(name)
        .orElseThrow(() -> new RefusedException("there is no asset " + Quote.of(name) + "."));
  }

  /** Is told that a font is there, but cannot be used until the disk has room again. */
  default void unavailable(String font, String reason) {}

  /** Returns a widget type of another bundle. */
  default Optional<WidgetType> widgetType(String name) {
    return Optional.empty();
  }
}
