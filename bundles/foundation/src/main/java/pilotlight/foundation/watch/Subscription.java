package pilotlight.foundation.watch;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.slf4j.LoggerFactory;
import pilotlight.foundation.watch.FileEvents.Listener;

/**
 * The file events that one watch needs: those of every folder and link on the way to its files,
 * since replacing any of them changes what a path means.
 */
final class Subscription {
  /** Linux gives up on a path after as many. */
  private static final int MOST_LINKS = 40;

  private final Runnable signal;
  private List<Listener> listeners = new ArrayList<>();
  private int linksLeft;

  Subscription(Runnable signal) {
    this.signal = signal;
  }

  /** Listens along the paths as they resolve now. Tells whether every edit will give an event. */
  boolean follow(List<Path> files, List<Path> folders, Predicate<String> names) {
    List<Listener> outdated = listeners;
    listeners = new ArrayList<>();
    try {
      Mounts mounts = Mounts.read();
      for (Path file : files) {
        followFile(file, mounts);
      }
      for (Path folder : folders) {
        Optional<Path> real = followPath(folder, mounts).filter(Files::isDirectory);
        if (real.isPresent()) {
          listen(real.get(), true, name -> names.test(name.toString()), mounts);
          for (Path file : FileWatch.list(real.get(), names)) {
            linksLeft = MOST_LINKS;
            requireOneName(resolve(real.get(), file.getFileName(), mounts), mounts);
          }
        }
      }
      return true;
    } catch (IOException e) {
      LoggerFactory.getLogger(FileWatch.class).debug("Polling for changes: {}", e.toString());
      close();
      return false;
    } finally {
      outdated.forEach(FileEvents::remove);
    }
  }

  void close() {
    listeners.forEach(FileEvents::remove);
    listeners.clear();
  }

  private void followFile(Path file, Mounts mounts) throws IOException {
    requireOneName(followPath(file, mounts), mounts);
  }

  private Optional<Path> followPath(Path path, Mounts mounts) throws IOException {
    linksLeft = MOST_LINKS;
    Path absolute = path.toAbsolutePath();
    return resolve(absolute.getRoot(), absolute, mounts);
  }

  /** Resolves a path as the kernel does, and listens at each step before it takes that step. */
  private Optional<Path> resolve(Path from, Path path, Mounts mounts) throws IOException {
    Path at = path.isAbsolute() ? path.getRoot() : from;
    for (Path name : path) {
      if (!Files.isDirectory(at)) {
        return Optional.empty();
      }
      if (name.toString().equals("..")) {
        at = Objects.requireNonNullElse(at.getParent(), at);
      } else if (!name.toString().equals(".")) {
        listen(at, Files.isRegularFile(at.resolve(name), NOFOLLOW_LINKS), name::equals, mounts);
        Optional<Path> next = step(at, at.resolve(name), mounts);
        if (next.isEmpty()) {
          return next;
        }
        at = next.get();
      }
    }
    return Optional.of(at);
  }

  private Optional<Path> step(Path folder, Path entry, Mounts mounts) throws IOException {
    if (!Files.isSymbolicLink(entry)) {
      return Optional.of(entry).filter(path -> Files.exists(path, NOFOLLOW_LINKS));
    }
    if (linksLeft-- == 0) {
      throw new IOException(entry + " is a loop of links");
    }
    return resolve(folder, Files.readSymbolicLink(entry), mounts);
  }

  private void listen(Path folder, boolean writes, Predicate<Path> names, Mounts mounts)
      throws IOException {
    if (!mounts.givesEvents(folder)) {
      throw new IOException(folder + " is on a file system that may change without events");
    }
    listeners.add(FileEvents.add(folder, writes, names, signal));
  }

  /** An edit gives its event in the folder that it was made through. */
  private static void requireOneName(Optional<Path> found, Mounts mounts) throws IOException {
    Path file = found.filter(Files::isRegularFile).orElse(null);
    if (file != null
        && (mounts.isMountPoint(file) || !Files.getAttribute(file, "unix:nlink").equals(1))) {
      throw new IOException(file + " can be edited under another name");
    }
  }
}
