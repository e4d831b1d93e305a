package pilotlight.testkit;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** A jar in memory, to make or to tamper with. Each change gives a new one. */
public final class Jar {
  private final Map<String, byte[]> entries;

  private Jar(Map<String, byte[]> entries) {
    this.entries = entries;
  }

  /** Returns a bundle with nothing in it. */
  public static Jar bundle(String name, String version) {
    return new Jar(Map.of())
        .header("Manifest-Version", "1.0")
        .header("Bundle-ManifestVersion", "2")
        .header("Bundle-SymbolicName", name)
        .header("Bundle-Version", version);
  }

  /** Reads a jar. */
  public static Jar of(byte[] content) throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(content))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        entries.put(entry.getName(), in.readAllBytes());
      }
    }
    return new Jar(entries);
  }

  /** Reads a jar. */
  public static Jar of(Path file) throws IOException {
    return of(Files.readAllBytes(file));
  }

  /** Sets a main header of the manifest. */
  public Jar header(String name, String value) {
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    try {
      byte[] present = entries.getOrDefault(JarFile.MANIFEST_NAME, new byte[0]);
      Manifest manifest = new Manifest(new ByteArrayInputStream(present));
      manifest.getMainAttributes().putValue(name, value);
      manifest.write(written);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return with(JarFile.MANIFEST_NAME, written.toByteArray());
  }

  /** Adds or replaces an entry. */
  public Jar with(String name, byte[] content) {
    Map<String, byte[]> changed = new LinkedHashMap<>(entries);
    changed.put(name, content);
    return new Jar(changed);
  }

  /** Removes an entry. */
  public Jar without(String name) {
    Map<String, byte[]> changed = new LinkedHashMap<>(entries);
    changed.remove(name);
    return new Jar(changed);
  }

  /** Returns the file's content, which is the same for equal entries. */
  public byte[] bytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        ZipEntry header = new ZipEntry(entry.getKey());
        header.setTime(0);
        out.putNextEntry(header);
        out.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  /** Writes the jar, and any missing folder above it. */
  public Path writeTo(Path file) throws IOException {
    Files.createDirectories(file.toAbsolutePath().resolve("..").normalize());
    return Files.write(file, bytes());
  }
}
