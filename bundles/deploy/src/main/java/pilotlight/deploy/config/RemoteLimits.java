package pilotlight.deploy.config;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import pilotlight.api.RefusedException;
import pilotlight.foundation.settings.SettingsName;

/** What only somebody on the gateway may change. The maps' keys ignore letter case. */
record RemoteLimits(Path config) {
  /** Its settings say which bundles may be deployed. */
  private static final String DEPLOY = "pilotlight.deploy";

  void requireRights(SettingsName name, Map<String, String> before, Map<String, String> after)
      throws RefusedException {
    if (name.type().equals(DEPLOY)) {
      throw new RefusedException(name.fileName() + " can be changed only on the gateway.");
    }
    if (!Objects.equals(before.get("admin"), after.get("admin"))) {
      throw new RefusedException("admin: can be changed only on the gateway.");
    }
  }

  /** A new {@code password.file} and a new {@code url} together would hand out any file. */
  void requireFilesInside(Map<String, String> before, Map<String, String> after)
      throws RefusedException {
    for (Map.Entry<String, String> setting : after.entrySet()) {
      String key = setting.getKey();
      boolean namesFile = key.endsWith(".file") || key.startsWith("tls.");
      if (namesFile
          && !setting.getValue().equals(before.get(key))
          && !isInside(setting.getValue().strip())) {
        throw new RefusedException(
            key + ": a remote change can name only files in the config folder.");
      }
    }
  }

  private boolean isInside(String file) {
    try {
      return !file.contains("..")
          && config.resolve(file).normalize().startsWith(config.normalize());
    } catch (InvalidPathException e) {
      return false;
    }
  }
}
