package pilotlight.tags.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import pilotlight.api.TimeSource;
import pilotlight.api.tag.FieldPath;
import pilotlight.api.tag.TagAddress;
import pilotlight.api.tag.Value;
import pilotlight.tags.decode.Decoded;
import pilotlight.tags.decode.Decoded.Found;
import pilotlight.tags.decode.Decoded.Unreadable;

/** The values and their ages, as one tags bundle leaves them for the next. */
final class Note {
  private static final int VERSION = 1;

  private Note() {}

  static byte[] write(Collection<Feed> feeds, long now) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeInt(VERSION);
      out.writeLong(now);
      out.writeInt(feeds.size());
      for (Feed feed : feeds) {
        writeFeed(feed, out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Returns the feeds, or none if the note is of another format. */
  static List<Feed> read(byte[] note, TimeSource time) {
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(note))) {
      if (in.readInt() != VERSION) {
        throw new IOException("it has another format");
      }
      long leftAt = in.readLong();
      List<Feed> feeds = new ArrayList<>();
      for (int count = in.readInt(); count > 0; count--) {
        Feed feed = readFeed(in, time);
        feed.orphanedAt = leftAt;
        if (time.nanos() - leftAt >= TagTable.GRACE.toNanos()) {
          feed.lost("the tags bundle was stopped");
          feed.cutOffAt = leftAt;
        }
        feeds.add(feed);
      }
      return feeds;
    } catch (IOException | RuntimeException e) {
      LoggerFactory.getLogger(Note.class).warn("Tags start without their last values.", e);
      return List.of();
    }
  }

  private static void writeFeed(Feed feed, DataOutputStream out) throws IOException {
    List<String> address = new ArrayList<>(List.of(feed.address.source()));
    feed.address.parameters().forEach((name, value) -> address.addAll(List.of(name, value)));
    writeTexts(address, out);
    writeBytes(feed.last, out);
    out.writeLong(feed.lastPrint);
    out.writeLong(feed.lastAt);
    out.writeLong(feed.retainedPrint);
    writeText(feed.cutOff, out);
    out.writeLong(feed.cutOffAt);
    out.writeInt(feed.fields.size());
    for (Field field : feed.fields.values()) {
      writeTexts(field.key.path().steps(), out);
      FieldPath timestampPath = field.key.timestampPath();
      out.writeBoolean(timestampPath != null);
      if (timestampPath != null) {
        writeTexts(timestampPath.steps(), out);
      }
      writeTexts(words(field.content), out);
      out.writeLong(field.measuredAt);
      writeText(field.cutOff, out);
      writeText(field.fault, out);
    }
  }

  private static Feed readFeed(DataInputStream in, TimeSource time) throws IOException {
    List<String> address = readTexts(in);
    Map<String, String> parameters = new HashMap<>();
    for (int i = 1; i < address.size(); i += 2) {
      parameters.put(address.get(i), address.get(i + 1));
    }
    Feed feed = new Feed(new TagAddress(address.get(0), parameters), time);
    feed.last = readBytes(in);
    feed.lastPrint = in.readLong();
    feed.lastAt = in.readLong();
    feed.retainedPrint = in.readLong();
    feed.cutOff = readText(in);
    feed.cutOffAt = in.readLong();
    for (int count = in.readInt(); count > 0; count--) {
      FieldPath path = new FieldPath(readTexts(in));
      FieldPath timestampPath = in.readBoolean() ? new FieldPath(readTexts(in)) : null;
      Field field = new Field(new Field.Key(path, timestampPath));
      field.content = content(readTexts(in));
      field.measuredAt = in.readLong();
      field.cutOff = readText(in);
      field.fault = readText(in);
      field.unusedSince = time.nanos();
      feed.fields.put(field.key, field);
    }
    return feed;
  }

  private static List<String> words(@Nullable Decoded content) {
    if (!(content instanceof Found found)) {
      return content instanceof Unreadable bad ? List.of("bad", bad.reason()) : List.of("unseen");
    }
    if (found.value() instanceof Value.Numeric numeric) {
      return List.of("number", found.spelling(), numeric.number().toString());
    }
    return found.value() instanceof Value.Flag flag
        ? List.of("flag", found.spelling(), Boolean.toString(flag.on()))
        : List.of("text", found.spelling());
  }

  private static @Nullable Decoded content(List<String> words) {
    return switch (words.get(0)) {
      case "bad" -> new Unreadable(words.get(1));
      case "number" -> new Found(new Value.Numeric(new BigDecimal(words.get(2))), words.get(1));
      case "flag" -> new Found(new Value.Flag(Boolean.parseBoolean(words.get(2))), words.get(1));
      case "text" -> new Found(new Value.Text(words.get(1)), words.get(1));
      default -> null;
    };
  }

  private static void writeTexts(List<String> texts, DataOutputStream out) throws IOException {
    out.writeInt(texts.size());
    for (String text : texts) {
      writeText(text, out);
    }
  }

  private static List<String> readTexts(DataInputStream in) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int count = in.readInt(); count > 0; count--) {
      texts.add(Objects.requireNonNull(readText(in)));
    }
    return texts;
  }

  private static void writeText(@Nullable String text, DataOutputStream out) throws IOException {
    writeBytes(text == null ? null : text.getBytes(UTF_8), out);
  }

  private static @Nullable String readText(DataInputStream in) throws IOException {
    byte[] bytes = readBytes(in);
    return bytes == null ? null : new String(bytes, UTF_8);
  }

  private static void writeBytes(byte @Nullable [] bytes, DataOutputStream out) throws IOException {
    out.writeInt(bytes == null ? -1 : bytes.length);
    if (bytes != null) {
      out.write(bytes);
    }
  }

  private static byte @Nullable [] readBytes(DataInputStream in) throws IOException {
    int length = in.readInt();
    return length < 0 ? null : in.readNBytes(length);
  }
}
