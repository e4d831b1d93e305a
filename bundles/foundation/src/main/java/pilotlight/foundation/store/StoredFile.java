package pilotlight.foundation.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.slf4j.LoggerFactory;
import pilotlight.api.RefusedException;
import pilotlight.foundation.text.Causes;

/**
 * A file of the state folder: the line {@code pilotlight <kind> <version> <CRC-32 in hex>}, then
 * the content.
 *
 * @param kind what it holds, in lower-case letters and dashes
 * @param version of the content's format, as this release writes it
 */
public record StoredFile(Path path, String kind, int version) {
  /** The suffix of a file that was set aside. */
  public static final String CORRUPT = ".corrupt";

  private static final Pattern HEADER =
      Pattern.compile("pilotlight ([a-z-]+) (\\d{1,6}) (\\p{XDigit}{8})\n");
  private static final int LONGEST_HEADER = 80;

  /** Turns stored content into an object. */
  @FunctionalInterface
  public interface Reader<T> {
    /** Reads content of this or an earlier format version. */
    T read(int version, byte[] content) throws RefusedException, IOException;
  }

  /** Replaces the content, and returns once it is on the disk. */
  public void write(byte[] content) throws IOException {
    String header = "pilotlight " + kind + " " + version + " " + checksum(content) + "\n";
    AtomicFiles.write(path, header.getBytes(US_ASCII), content);
  }

  /** Removes the file if it exists. */
  public void delete() throws IOException {
    AtomicFiles.delete(path);
  }

  /**
   * Reads the file. One that cannot be used is renamed to end in {@link #CORRUPT}, so that it is
   * not overwritten, and counts as absent; that is logged and told to {@code report}.
   */
  public <T> Optional<T> read(Reader<T> reader, Consumer<String> report) {
    try {
      return Optional.of(open(Files.readAllBytes(path), reader));
    } catch (NoSuchFileException absent) {
      return Optional.empty();
    } catch (IOException | RefusedException | RuntimeException e) {
      String message = path + " cannot be used (" + Causes.of(e) + ") and " + setAside() + ".";
      LoggerFactory.getLogger(StoredFile.class).error("{}", message);
      report.accept(message);
      return Optional.empty();
    }
  }

  private <T> T open(byte[] bytes, Reader<T> reader) throws IOException, RefusedException {
    Matcher header =
        HEADER.matcher(new String(bytes, 0, Math.min(bytes.length, LONGEST_HEADER), US_ASCII));
    if (!header.lookingAt() || !header.group(1).equals(kind)) {
      throw new RefusedException("it is no " + kind + " file");
    }
    int found = Integer.parseInt(header.group(2));
    if (found > version) {
      throw new RefusedException("a later release wrote it, in format " + found);
    }
    byte[] content = Arrays.copyOfRange(bytes, header.end(), bytes.length);
    if (!checksum(content).equals(header.group(3))) {
      throw new RefusedException("its checksum is wrong");
    }
    return reader.read(found, content);
  }

  private String setAside() {
    Path aside = path.resolveSibling(path.getFileName() + CORRUPT);
    try {
      Files.move(path, aside, StandardCopyOption.REPLACE_EXISTING);
      return "was set aside as " + aside.getFileName();
    } catch (IOException e) {
      return "could not be set aside: " + Causes.of(e);
    }
  }

  private static String checksum(byte[] content) {
    CRC32 crc = new CRC32();
    crc.update(content);
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
