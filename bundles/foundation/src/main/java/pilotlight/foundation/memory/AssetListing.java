package pilotlight.foundation.memory;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pilotlight.api.panel.Origin;

/** An {@code Assets} service that can tell what it has. It blocks on the disk. */
public interface AssetListing {
  /**
   * An image or a font.
   *
   * @param bytes on the disk
   * @param origin absent for a file of the config folder
   */
  record Entry(String name, long bytes, @Nullable Origin origin) {}

  /** Returns the assets that screens get, by name. */
  List<Entry> list();
}
