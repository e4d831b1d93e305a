package pilotlight.foundation.memory;

import java.nio.file.Path;
import java.util.Optional;
import pilotlight.api.RefusedException;
import pilotlight.api.panel.Assets;
import pilotlight.api.panel.Origin;

/** An {@link Assets} service that can take and give an asset which is not on the heap. */
public interface SpooledAssets extends Assets {
  /** Does as {@link #put(Origin, String, byte[])} does. The caller closes the spool. */
  void put(Origin origin, String name, Spool content) throws RefusedException;

  /** Returns the config folder's file of an asset, unless a pushed one hides it. */
  Optional<Path> file(String name);

  @Override
  default void put(Origin origin, String name, byte[] content) throws RefusedException {
    put(origin, name, Spool.of(content));
  }
}
