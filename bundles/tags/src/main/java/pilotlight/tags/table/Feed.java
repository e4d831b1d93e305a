package pilotlight.tags.table;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import pilotlight.api.Registration;
import pilotlight.api.TimeSource;
import pilotlight.api.tag.FieldPath;
import pilotlight.api.tag.TagAddress;
import pilotlight.api.tag.Value;
import pilotlight.tags.decode.Decoded;
import pilotlight.tags.decode.Payload;
import pilotlight.tags.decode.Scalars;

/** What has come from one address. Guarded by the table's lock. */
final class Feed {
  /** A message up to this size is kept, for tags that a later screen adds. */
  static final int REMEMBERED_BYTES = 4096;

  private static final long NONE = -1;

  /** Stands for the retained message of a publisher that is known to retain what it sends. */
  private static final long RENEWED = -2;

  final TagAddress address;
  final Map<Field.Key, Field> fields = new HashMap<>();
  @Nullable Registration following;

  /** Since when the address has had no source, until that has made its values stale. */
  @Nullable Long orphanedAt;

  byte @Nullable [] last;
  long lastPrint = NONE;
  long lastAt;
  long retainedPrint = NONE;
  private boolean askedForCopy;

  /** Why and since when messages are being missed. */
  @Nullable String cutOff;

  long cutOffAt;
  private final TimeSource time;

  Feed(TagAddress address, TimeSource time) {
    this.address = address;
    this.time = time;
  }

  /** Returns a field, which if new starts with the last message. */
  Field field(Field.Key key) {
    Field field = fields.get(key);
    if (field == null) {
      field = new Field(key);
      if (last != null) {
        field.take(new Payload(last), lastAt, time);
      }
      field.cutOff = cutOff;
      fields.put(key, field);
    }
    return field;
  }

  void payload(byte[] bytes, boolean retained) {
    long print = fingerprint(bytes);
    if (!retained) {
      lastAt = time.nanos();
    } else if (print == lastPrint) {
      // The broker confirms what we have, which is no younger for that.
      retainedPrint = print == retainedPrint ? print : RENEWED;
    } else if (print == retainedPrint) {
      // Live messages have overtaken this copy.
      return;
    } else {
      // It was sent while we were away, for all we know at the very start of that time.
      lastAt = cutOff != null && lastPrint != NONE ? cutOffAt : time.nanos();
      retainedPrint = retainedPrint == RENEWED ? RENEWED : print;
    }
    lastPrint = print;
    last = bytes.length <= REMEMBERED_BYTES ? bytes : null;
    cutOff = null;
    Payload payload = new Payload(bytes);
    for (Field field : fields.values()) {
      field.take(payload, lastAt, time);
    }
  }

  /**
   * Tells whether the retained message should be fetched again. Live messages have overtaken it,
   * and do not say whether they replaced it. If they did, the same payload after an outage is news:
   * a pump that was off, went on, and is off again.
   */
  boolean wantsCopy() {
    return !askedForCopy && following != null && retainedPrint >= 0 && retainedPrint != lastPrint;
  }

  /** Tells, once, that it {@linkplain #wantsCopy wants a copy}. */
  boolean takeWish() {
    boolean wants = wantsCopy();
    askedForCopy |= wants;
    return wants;
  }

  void value(Value value, @Nullable Instant measured) {
    cutOff = null;
    Decoded whole = Scalars.of(value);
    for (Field field : fields.values()) {
      FieldPath path = field.key.path();
      Decoded part = whole;
      if (!path.steps().isEmpty()) {
        part =
            value instanceof Value.Text json
                ? new Payload(json.text()).at(path)
                : new Decoded.Unreadable("the tag has a path, but its source gives one value");
      }
      if (part != null) {
        field.take(part, measured, time.nanos(), time);
      }
    }
  }

  void bad(String reason) {
    last = null;
    fields.values().forEach(field -> field.fault = reason);
  }

  void lost(String reason) {
    if (cutOff == null) {
      cutOffAt = time.nanos();
    }
    cutOff = reason;
    fields.values().forEach(field -> field.cutOff = reason);
  }

  private static long fingerprint(byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes);
    return (long) bytes.length << 32 | crc.getValue();
  }
}
