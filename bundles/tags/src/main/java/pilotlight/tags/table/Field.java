package pilotlight.tags.table;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;
import pilotlight.api.TimeSource;
import pilotlight.api.tag.FieldPath;
import pilotlight.tags.decode.Decoded;
import pilotlight.tags.decode.Payload;
import pilotlight.tags.decode.Timestamps;

/** One field of a feed's messages, as it last came. Tags of any format and panel share it. */
final class Field {
  /** A timestamp further ahead than this says that one of the two clocks is not set. */
  private static final Duration CLOCK_TOLERANCE = Duration.ofMinutes(1);

  /** Keeps ages within a {@code long} of nanoseconds. */
  private static final Duration OLDEST = Duration.ofDays(40_000);

  record Key(FieldPath path, @Nullable FieldPath timestampPath) {}

  final Key key;
  final List<Tag> tags = new ArrayList<>();
  @Nullable Decoded content;

  /** When the content was measured, on the monotonic clock. */
  long measuredAt;

  /** Why newer content may have been missed. */
  @Nullable String cutOff;

  /** Why the source gives nothing usable. */
  @Nullable String fault;

  long unusedSince;

  Field(Key key) {
    this.key = key;
  }

  /** Takes the field from a message, if it has it. {@code sentAt} stands in for a timestamp. */
  void take(Payload payload, long sentAt, TimeSource time) {
    Decoded found = payload.at(key.path());
    if (found == null) {
      return;
    }
    FieldPath timestampPath = key.timestampPath();
    Decoded stamp =
        timestampPath != null && found instanceof Decoded.Found ? payload.at(timestampPath) : null;
    try {
      take(found, stamp == null ? null : Timestamps.read(stamp), sentAt, time);
    } catch (RefusedException e) {
      take(new Decoded.Unreadable(String.valueOf(e.getMessage())), null, sentAt, time);
    }
  }

  void take(Decoded found, @Nullable Instant measured, long sentAt, TimeSource time) {
    content = found;
    cutOff = null;
    fault = null;
    measuredAt = sentAt;
    if (measured != null) {
      Duration age = Duration.between(measured, time.now());
      if (!age.plus(CLOCK_TOLERANCE).isNegative()) {
        long nanos = age.compareTo(OLDEST) > 0 ? OLDEST.toNanos() : age.toNanos();
        measuredAt = nanos < 0 ? sentAt : time.nanos() - nanos;
      }
    }
  }
}
