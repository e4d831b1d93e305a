package pilotlight.screen.model;

import java.util.Optional;
import pilotlight.api.widget.WidgetType;

/** What a screen names but does not hold. Either may be missing, and may come later. */
public interface Resources {
  Resources NONE = name -> Optional.empty();

  /** Returns an image or font. It may block on the disk. */
  Optional<byte[]> asset(String name);

  /** Returns a widget type of another bundle. */
  default Optional<WidgetType> widgetType(String name) {
    return Optional.empty();
  }
}
