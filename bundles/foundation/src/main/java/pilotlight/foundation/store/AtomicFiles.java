package pilotlight.foundation.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;

/** Changes files so that a kill, a power cut or a full disk leaves the old content or the new. */
public final class AtomicFiles {
  /** The JDK copies each transfer through a native buffer of its size, and keeps that buffer. */
  static final int CHUNK = 32 * 1024;

  private AtomicFiles() {}

  /**
   * Replaces a file, keeping its permissions, and returns once the change is on the disk. Only one
   * thread at a time may write a given file.
   */
  public static void write(Path file, byte[]... parts) throws IOException {
    Path folder = folderOf(file);
    createFolder(folder);
    // A fixed name, so that kills leave one leftover at most.
    Path draft = folder.resolve("." + file.getFileName() + ".new");
    // An interrupt would close the channel, and shutdown is when the last writes happen.
    boolean interrupted = Thread.interrupted();
    try {
      try (FileChannel out = FileChannel.open(draft, CREATE, WRITE, TRUNCATE_EXISTING)) {
        if (Files.exists(file)) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
        }
        for (byte[] part : parts) {
          for (int at = 0; at < part.length; ) {
            at += out.write(ByteBuffer.wrap(part, at, Math.min(CHUNK, part.length - at)));
          }
        }
        out.force(true);
      }
      move(draft, file);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
      Files.deleteIfExists(draft);
    }
  }

  /** Renames a file, over any other of that name, and returns once the change is on the disk. */
  public static void move(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    sync(folderOf(to));
  }

  /** Removes a file if it exists, and returns once the change is on the disk. */
  public static void delete(Path file) throws IOException {
    if (Files.deleteIfExists(file)) {
      sync(folderOf(file));
    }
  }

  private static void createFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      createFolder(folderOf(folder));
      Files.createDirectories(folder);
      sync(folderOf(folder));
    }
  }

  private static Path folderOf(Path file) {
    return Objects.requireNonNull(file.toAbsolutePath().getParent());
  }

  private static void sync(Path folder) throws IOException {
    try (FileChannel entries = FileChannel.open(folder, READ)) {
      entries.force(true);
    }
  }
}
