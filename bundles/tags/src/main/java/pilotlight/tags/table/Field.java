package pilotlight.tags.table;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pilotlight.api.TimeSource;
import pilotlight.api.tag.Reading;
import pilotlight.foundation.memory.MemoryBudget.Account;
import pilotlight.foundation.tag.Extraction;
import pilotlight.foundation.time.Deadline;
import pilotlight.tags.decode.Decoded;
import pilotlight.tags.extract.Extractor;
import pilotlight.tags.extract.Hint;
import pilotlight.tags.extract.Sample;

/** One field of a feed's messages, as it last came. Tags of any format and panel share it. */
final class Field {
  /** A timestamp further ahead than this says that one of the two clocks is not set. */
  private static final Duration CLOCK_TOLERANCE = Duration.ofMinutes(1);

  /** Keeps ages within a {@code long} of nanoseconds. */
  private static final Duration OLDEST = Duration.ofDays(40_000);

  /** So many characters are part of every tag's fixed cost, so that a number always fits. */
  private static final int FREE_CHARACTERS = 64;

  /** Each of the first messages that lack the field is searched for a hint, and then few. */
  private static final int SEARCHED = 31;

  /**
   * What tags must agree in to share a field.
   *
   * @param online tells the tag's {@code online} condition from others; empty if it has none
   */
  record Key(Extraction extraction, String online) {}

  final List<Tag> tags = new ArrayList<>(1);
  @Nullable Decoded content;

  /** When the content was measured, and when it came, on the monotonic clock. */
  long measuredAt;

  long arrivedAt;

  /** False for a retained copy that has no timestamp. */
  boolean ageIsKnown;

  /** Why the content's age is unknown, though the tag asks for it. */
  @Nullable String doubt;

  /** Why newer content may have been missed. */
  @Nullable String cutOff;

  /** Why the source gives nothing usable. */
  @Nullable String fault;

  /** Whether the tags' {@code online} condition fails. */
  boolean offline;

  @Nullable SampleOrder order;

  /** Whether the tags have yet to hear of a change. */
  boolean changed;

  /** Whether its content is all that the last message said, so that a copy need not be decoded. */
  boolean isRenewable;

  /** How long it is kept once it has no tags. */
  @Nullable Deadline linger;

  private final Account heap;
  private long charged;
  private @Nullable Hint hint;
  private int misses;

  Field(Account heap) {
    this.heap = heap;
  }

  /** Returns the samples of a message that count, oldest first, and notes if it has none. */
  List<Sample> select(
      Extractor message, Extraction tag, int most, boolean repeated, TimeSource time) {
    List<Sample> samples = message.samples(tag, most);
    isRenewable = samples.size() == 1 && most > 1 && tag.timestamp() == null;
    if (samples.isEmpty()) {
      if (content == null) {
        missed(message, tag);
      }
      return samples;
    }
    if (tag.timestamp() == null) {
      return samples;
    }
    order = order == null ? new SampleOrder() : order;
    changed = true;
    return order.admit(samples, repeated, time);
  }

  void take(Sample sample, Arrival arrival, TimeSource time) {
    hold(sample.content());
    Instant measured = sample.stamp() != null ? sample.stamp() : arrival.measured();
    doubt = measured == null ? sample.doubt() : null;
    cutOff = null;
    fault = null;
    hint = null;
    arrivedAt = time.nanos();
    measuredAt = arrival.sentAt();
    ageIsKnown = arrival.isKnown();
    if (measured != null) {
      Duration age = Duration.between(measured, time.now());
      if (!age.plus(CLOCK_TOLERANCE).isNegative()) {
        long nanos = age.compareTo(OLDEST) > 0 ? OLDEST.toNanos() : age.toNanos();
        measuredAt = nanos < 0 ? measuredAt : arrivedAt - nanos;
        ageIsKnown = true;
      }
    }
  }

  /** Takes its own content once more, as a new measurement. That is no news to a good tag. */
  void renew(Arrival arrival, TimeSource time) {
    boolean isNews = changed;
    for (Tag tag : tags) {
      isNews |= !tag.isGood();
    }
    take(Sample.of(Objects.requireNonNull(content)), arrival, time);
    changed = isNews;
  }

  /** Holds some content, or is bad if the node has no memory for it. Null frees the memory. */
  void hold(@Nullable Decoded next) {
    int length = next instanceof Decoded.Found found ? found.spelling().length() : 0;
    long bytes = (long) Character.BYTES * Math.max(0, length - FREE_CHARACTERS);
    if (bytes == charged || heap.tryAdd(bytes - charged)) {
      content = next;
      charged = bytes;
    } else {
      isRenewable = false;
      hold(new Decoded.Unreadable(heap.refusal(bytes)));
    }
    changed = true;
  }

  void cutOff(String reason) {
    cutOff = reason;
    changed = true;
  }

  void fail(String reason) {
    fault = reason;
    changed = true;
  }

  /** Returns why there is no content. */
  String whyUnseen() {
    return cutOff != null ? cutOff : hint != null ? hint.reason() : Reading.UNSEEN.reason();
  }

  private void missed(Extractor message, Extraction tag) {
    changed |= cutOff != null;
    cutOff = null;
    misses++;
    if (hint == null
        || (!hint.names() && (misses < SEARCHED || misses % (SEARCHED * SEARCHED) == 0))) {
      // A reason that followed every message would flood the state topic.
      Hint next = message.hint(tag);
      if (hint == null || next.names()) {
        hint = next;
        changed = true;
      }
    }
  }
}
