package pilotlight.foundation.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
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
    AtomicFiles.write(path, header(checksum(content)), content);
  }

  /**
   * Tells whether the file is just as {@link #write} would leave it for this content. It compares
   * in pieces, and a file that cannot be read holds nothing.
   */
  public boolean holds(InputStream content) {
    try (InputStream in = Files.newInputStream(path)) {
      CRC32 crc = new CRC32();
      byte[] header = in.readNBytes(header(checksum(crc)).length);
      byte[] piece;
      do {
        piece = content.readNBytes(AtomicFiles.CHUNK);
        crc.update(piece);
        if (!Arrays.equals(piece, in.readNBytes(AtomicFiles.CHUNK))) {
          return false;
        }
      } while (piece.length > 0);
      return Arrays.equals(header, header(checksum(crc)));
    } catch (IOException absent) {
      return false;
    }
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
    try (InputStream in = new BufferedInputStream(Files.newInputStream(path), LONGEST_HEADER)) {
      return Optional.of(open(in, reader));
    } catch (NoSuchFileException absent) {
      return Optional.empty();
    } catch (IOException | RefusedException | RuntimeException e) {
      String message = path + " cannot be used (" + Causes.of(e) + ") and " + setAside() + ".";
      LoggerFactory.getLogger(StoredFile.class).error("{}", message);
      report.accept(message);
      return Optional.empty();
    }
  }

  /** Reads the file and changes nothing. One that cannot be used counts as absent. */
  public <T> Optional<T> peek(Reader<T> reader) {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(path), LONGEST_HEADER)) {
      return Optional.of(open(in, reader));
    } catch (IOException | RefusedException | RuntimeException unusable) {
      return Optional.empty();
    }
  }

  private <T> T open(InputStream in, Reader<T> reader) throws IOException, RefusedException {
    in.mark(LONGEST_HEADER);
    Matcher header = HEADER.matcher(new String(in.readNBytes(LONGEST_HEADER), US_ASCII));
    if (!header.lookingAt() || !header.group(1).equals(kind)) {
      throw new RefusedException("it is no " + kind + " file");
    }
    int found = Integer.parseInt(header.group(2));
    if (found > version) {
      throw new RefusedException("a later release wrote it, in format " + found);
    }
    in.reset();
    in.skipNBytes(header.end());
    byte[] content = rest(in);
    if (!checksum(content).equals(header.group(3))) {
      throw new RefusedException("its checksum is wrong");
    }
    return reader.read(found, content);
  }

  /** Makes no second copy, since an asset is megabytes. An open file knows how much is left. */
  private static byte[] rest(InputStream in) throws IOException {
    byte[] rest = new byte[in.available()];
    for (int at = 0; at < rest.length; at += AtomicFiles.CHUNK) {
      in.readNBytes(rest, at, Math.min(AtomicFiles.CHUNK, rest.length - at));
    }
    return rest;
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

  private byte[] header(String checksum) {
    return ("pilotlight " + kind + " " + version + " " + checksum + "\n").getBytes(US_ASCII);
  }

  private static String checksum(byte[] content) {
    CRC32 crc = new CRC32();
    crc.update(content);
    return checksum(crc);
  }

  private static String checksum(CRC32 crc) {
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
