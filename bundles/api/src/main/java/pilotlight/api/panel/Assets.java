package pilotlight.api.panel;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import pilotlight.api.RefusedException;

/** The images and fonts that screens name. Thread-safe; calls block on the disk. */
@ProviderType
public interface Assets {
  /**
   * Checks and stores an asset, and redraws the screens that use it. Empty content withdraws it.
   *
   * @throws RefusedException for a bad name or content, a passed limit or a full disk
   */
  void put(Origin origin, String name, byte[] content) throws RefusedException;

  /** Returns the asset of the strongest origin, or else the config folder's. */
  Optional<byte[]> get(String name);
}
