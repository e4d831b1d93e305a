package pilotlight.foundation.watch;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.security.PrivilegedActionException;
import java.security.PrivilegedExceptionAction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The kernel's file events, shared by all watches because each source of them costs two threads.
 * Those run only while somebody listens, so they never outlive the bundles.
 */
final class FileEvents {
  private static final List<Listener> LISTENERS = new ArrayList<>();
  private static @Nullable WatchService service;

  /**
   * Somebody who waits for changes to some of a folder's entries.
   *
   * @param edited the folder's path, if writes to an entry count as well as its coming and going
   */
  record Listener(WatchKey folder, @Nullable Path edited, Predicate<Path> names, Runnable signal) {
    /** An event without a name says that events were lost. */
    boolean wants(WatchEvent<?> event) {
      return !(event.context() instanceof Path name) || names.test(name);
    }
  }

  private FileEvents() {}

  /** Writes are asked for only where they count: a folder on the way may be busy with logs. */
  static synchronized Listener add(
      Path folder, boolean writes, Predicate<Path> names, Runnable signal) throws IOException {
    try {
      // A registration replaces the folder's earlier one.
      WatchKey key =
          writes || LISTENERS.stream().anyMatch(other -> folder.equals(other.edited()))
              ? folder.register(open(folder), ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY)
              : folder.register(open(folder), ENTRY_CREATE, ENTRY_DELETE);
      Listener listener = new Listener(key, writes ? folder : null, names, signal);
      LISTENERS.add(listener);
      return listener;
    } finally {
      closeIfUnused();
    }
  }

  static synchronized void remove(Listener listener) {
    LISTENERS.remove(listener);
    if (listenersOf(listener.folder()).isEmpty()) {
      listener.folder().cancel();
    }
    closeIfUnused();
  }

  private static WatchService open(Path folder) throws IOException {
    if (service == null) {
      service = startDetached(folder.getFileSystem());
    }
    return service;
  }

  /**
   * Up to Java 23, a thread holds the class loaders of all code that was on the stack of its maker.
   * These threads serve other bundles too, so they must not hold that of the first to ask.
   */
  @SuppressWarnings("removal") // The only way to cut that stack short.
  private static WatchService startDetached(FileSystem files) throws IOException {
    PrivilegedExceptionAction<WatchService> start =
        () -> {
          WatchService opened = files.newWatchService();
          Thread thread = new Thread(() -> deliver(opened), "pilotlight-file-events");
          thread.setDaemon(true);
          thread.start();
          return opened;
        };
    try {
      return java.security.AccessController.doPrivileged(start);
    } catch (PrivilegedActionException e) {
      throw new IOException(e.getCause());
    }
  }

  private static void closeIfUnused() {
    if (LISTENERS.isEmpty() && service != null) {
      try {
        service.close();
      } catch (IOException e) {
        LoggerFactory.getLogger(FileWatch.class).warn("Cannot end the file events.", e);
      }
      service = null;
    }
  }

  private static void deliver(WatchService source) {
    while (true) {
      try {
        WatchKey folder = source.take();
        List<WatchEvent<?>> events = folder.pollEvents();
        boolean gone = !folder.reset();
        listenersOf(folder).stream()
            .filter(listener -> gone || events.stream().anyMatch(listener::wants))
            .forEach(listener -> listener.signal().run());
      } catch (ClosedWatchServiceException | InterruptedException closed) {
        return;
      } catch (RuntimeException | VirtualMachineError e) {
        LoggerFactory.getLogger(FileWatch.class).error("A file event was lost.", e);
      }
    }
  }

  private static synchronized List<Listener> listenersOf(WatchKey folder) {
    return LISTENERS.stream().filter(listener -> listener.folder().equals(folder)).toList();
  }
}
