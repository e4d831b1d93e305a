package pilotlight.foundation.node;

import java.nio.file.Path;
import java.util.Optional;
import org.osgi.framework.BundleContext;

/**
 * The files that a node must write in order to run, none of which need outlast a power cut. They
 * are in the state folder, unless {@code bin/pilotlight} found that read-only and named another.
 */
public record RuntimeFolder(Path path) {
  /** Returns the folder of the node with this state folder. */
  public static RuntimeFolder of(Path state) {
    String other = System.getProperty("pilotlight.runtime");
    return new RuntimeFolder(other == null ? state : Path.of(other));
  }

  /** Returns the folder of a bundle's node; none under another launcher, such as Karaf. */
  public static Optional<RuntimeFolder> of(BundleContext context) {
    return Optional.ofNullable(context.getProperty("pilotlight.state")).map(it -> of(Path.of(it)));
  }

  public Path lock() {
    return path.resolve("lock");
  }

  public Path statusSocket() {
    return path.resolve("status");
  }

  /** Returns the folder that is emptied at every start. */
  public Path scratch() {
    return path.resolve("tmp");
  }

  /** Returns what a run leaves for the next. {@code bin/pilotlight} looks for it too. */
  public Path runRecord() {
    return scratch().resolve("run");
  }

  /** Returns the folder of what a run leaves for {@code blank}. */
  public Path blank() {
    return scratch().resolve("blank");
  }

  /** Returns the file that says why a run crashed. {@code bin/pilotlight} writes it too. */
  public Path crashNote() {
    return scratch().resolve("crash");
  }
}
