package pilotlight.foundation.blank;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Whose notes {@code blank} follows. They name devices and bytes, and root may open any device. */
final class Ownership {
  private Ownership() {}

  /** Tells whether this is root's process, and any of these is missing or another user's. */
  static boolean barsRoot(Path... paths) {
    if (!System.getProperty("user.name").equals("root")) {
      return false;
    }
    try {
      for (Path path : paths) {
        if (!Files.getOwner(path, LinkOption.NOFOLLOW_LINKS).getName().equals("root")) {
          return true;
        }
      }
      return false;
    } catch (IOException unknown) {
      return true;
    }
  }
}
