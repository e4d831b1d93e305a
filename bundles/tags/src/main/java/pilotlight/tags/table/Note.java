package pilotlight.tags.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;
import pilotlight.api.TimeSource;
import pilotlight.api.tag.TagAddress;
import pilotlight.api.tag.Value;
import pilotlight.foundation.store.NoteCodec;
import pilotlight.foundation.store.NoteInput;
import pilotlight.foundation.store.NoteOutput;
import pilotlight.foundation.time.Deadline;
import pilotlight.tags.decode.Decoded;
import pilotlight.tags.decode.Decoded.Found;
import pilotlight.tags.decode.Decoded.Unreadable;

/** The values and their ages, as one tags bundle leaves them for the next. */
final class Note {
  private static final NoteCodec CODEC = new NoteCodec("the tags' last values", 2);

  private Note() {}

  static byte[] write(Collection<Feed> feeds, long now) {
    return CODEC.write(
        out -> {
          out.writeLong(now);
          out.writeInt(feeds.size());
          for (Feed feed : feeds) {
            writeFeed(feed, out);
          }
        });
  }

  /** Fills the feeds of the note's addresses, and tells whether it could be read whole. */
  static boolean restore(byte[] note, Function<TagAddress, Feed> feeds, TimeSource time) {
    return CODEC.restore(
        note,
        in -> {
          long leftAt = in.readLong();
          Deadline linger = Deadline.forSwap(TagTable.LINGER, time);
          for (int count = in.readInt(); count > 0; count--) {
            Feed feed = feeds.apply(readAddress(in));
            readFeed(feed, in, linger);
            feed.orphanedAt = leftAt;
            if (time.nanos() - leftAt >= TagTable.GRACE.toNanos()) {
              feed.lost("the tags bundle was stopped");
              feed.cutOffAt = leftAt;
            }
          }
        });
  }

  private static void writeFeed(Feed feed, NoteOutput out) throws IOException {
    List<String> address = new ArrayList<>(List.of(feed.address.source()));
    feed.address.parameters().forEach((name, value) -> address.addAll(List.of(name, value)));
    writeTexts(address, out);
    out.writeBlock(feed.last());
    out.writeLong(feed.lastPrint);
    out.writeLong(feed.lastArrival.sentAt());
    out.writeBoolean(feed.lastArrival.isKnown());
    out.writeLong(feed.retainedPrint);
    out.writeText(feed.cutOff);
    out.writeLong(feed.cutOffAt);
    Map<String, Field> fields = new HashMap<>(feed.inherited);
    feed.fields.forEach((key, field) -> fields.put(key.toString(), field));
    out.writeInt(fields.size());
    for (Map.Entry<String, Field> field : fields.entrySet()) {
      out.writeText(field.getKey());
      writeField(field.getValue(), out);
    }
  }

  private static TagAddress readAddress(NoteInput in) throws IOException, RefusedException {
    List<String> address = readTexts(in);
    Map<String, String> parameters = new HashMap<>();
    for (int i = 1; i < address.size(); i += 2) {
      parameters.put(address.get(i), address.get(i + 1));
    }
    return new TagAddress(address.get(0), parameters);
  }

  private static void readFeed(Feed feed, NoteInput in, Deadline linger)
      throws IOException, RefusedException {
    feed.remember(in.readOptionalBlock().orElse(null));
    feed.lastPrint = in.readLong();
    feed.lastArrival = new Arrival(in.readLong(), in.readBoolean(), null);
    feed.retainedPrint = in.readLong();
    feed.cutOff = in.readOptionalText().orElse(null);
    feed.cutOffAt = in.readLong();
    feed.inherited = new HashMap<>();
    for (int count = in.readInt(); count > 0; count--) {
      Field field = feed.newField();
      feed.inherited.put(in.readText(), field);
      field.linger = linger;
      readField(field, in);
    }
  }

  private static void writeField(Field field, NoteOutput out) throws IOException {
    writeTexts(words(field.content), out);
    out.writeLong(field.measuredAt);
    out.writeLong(field.arrivedAt);
    out.writeBoolean(field.ageIsKnown);
    out.writeBoolean(field.offline);
    out.writeText(field.doubt);
    out.writeText(field.cutOff);
    out.writeText(field.fault);
    SampleOrder order = field.order;
    SampleOrder.Mark newest = order == null ? null : order.newest;
    out.writeBoolean(newest != null);
    if (order != null && newest != null) {
      out.writeText(newest.stamp().toString());
      out.writeLong(newest.at());
      out.writeBoolean(order.doubtedAt != null);
      out.writeLong(order.doubtedAt == null ? 0 : order.doubtedAt);
    }
  }

  private static void readField(Field field, NoteInput in) throws IOException, RefusedException {
    field.hold(content(readTexts(in)));
    field.measuredAt = in.readLong();
    field.arrivedAt = in.readLong();
    field.ageIsKnown = in.readBoolean();
    field.offline = in.readBoolean();
    field.doubt = in.readOptionalText().orElse(null);
    field.cutOff = in.readOptionalText().orElse(null);
    field.fault = in.readOptionalText().orElse(null);
    if (in.readBoolean()) {
      SampleOrder order = new SampleOrder();
      Instant stamp = Instant.parse(in.readText());
      order.newest = new SampleOrder.Mark(stamp, in.readLong());
      boolean doubted = in.readBoolean();
      long doubtedAt = in.readLong();
      order.doubtedAt = doubted ? doubtedAt : null;
      field.order = order;
    }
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

  private static void writeTexts(List<String> texts, NoteOutput out) throws IOException {
    out.writeList(texts, out::writeText);
  }

  private static List<String> readTexts(NoteInput in) throws IOException, RefusedException {
    return in.readList(NoteInput::readText);
  }
}
