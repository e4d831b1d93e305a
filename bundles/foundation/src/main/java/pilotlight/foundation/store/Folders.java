package pilotlight.foundation.store;

import java.nio.file.Path;
import org.osgi.framework.BundleContext;

/**
 * The two folders of a node.
 *
 * @param config the user's: settings, screens, assets and trusted certificates
 * @param state the only one that the runtime writes to, remote settings aside
 */
public record Folders(Path config, Path state) {
  /** Reads the framework properties that the launcher sets; under Karaf, uses Karaf's folders. */
  public static Folders of(BundleContext context) {
    return new Folders(
        folder(context, "pilotlight.config", "karaf.etc", "", "etc"),
        folder(context, "pilotlight.state", "karaf.data", "pilotlight", "var"));
  }

  private static Path folder(
      BundleContext context, String own, String karafs, String below, String fallback) {
    String given = context.getProperty(own);
    if (given != null) {
      return Path.of(given).toAbsolutePath();
    }
    String karaf = context.getProperty(karafs);
    return (karaf == null ? Path.of(fallback) : Path.of(karaf, below)).toAbsolutePath();
  }
}
