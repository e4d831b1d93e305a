package pilotlight.sparkplug.edge;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;
import pilotlight.api.tag.TagSink;
import pilotlight.api.tag.Value;
import pilotlight.foundation.text.Causes;
import pilotlight.sparkplug.payload.DataType;
import pilotlight.sparkplug.payload.Metric;
import pilotlight.sparkplug.payload.MetricValues;

/** One metric over time. Its last state is kept, since the next may be days away. */
final class MetricState {
  static final int LONGEST_TEXT_KEPT_FOR_NOBODY = 64;

  /** What the birth in force says of a metric. */
  record Declaration(
      DataType type, @Nullable Alias alias, boolean inLongField, @Nullable String templateRef) {}

  final String name;
  @Nullable Declaration declaration;

  private List<TagSink> sinks = List.of();
  private @Nullable Value value;
  private @Nullable Instant measured;
  private @Nullable String fault;
  private @Nullable String doubt;

  /** The serial number of the message that the state came from. */
  private long serial;

  MetricState(String name) {
    this.name = name;
  }

  DataType type() {
    return declaration == null ? DataType.UNKNOWN : declaration.type();
  }

  @Nullable Alias alias() {
    return declaration == null ? null : declaration.alias();
  }

  boolean isFollowed() {
    return !sinks.isEmpty();
  }

  /** Only for a metric that is followed. */
  TagSink anySink() {
    return sinks.get(0);
  }

  /** Tells whether a message from this serial number on has reported the metric. */
  boolean isReportedSince(long first) {
    return serial >= first;
  }

  /** Adds a follower and tells it the state. Returns whether there was any to tell. */
  boolean follow(TagSink sink) {
    sinks = new ArrayList<>(sinks);
    sinks.add(sink);
    if (fault != null) {
      sink.bad(fault);
    } else if (doubt != null) {
      sink.lost(doubt);
    } else if (value != null) {
      sink.value(value, measured);
    }
    return fault != null || doubt != null || value != null;
  }

  void unfollow(TagSink sink) {
    sinks = new ArrayList<>(sinks);
    sinks.remove(sink);
    dropIfBulky();
  }

  /** Takes a sample of the message that has this serial number. */
  void take(Metric sample, long message, Instant now) {
    serial = message;
    measured = Objects.requireNonNullElse(sample.measured(), now);
    if (sample.quality().isBad()) {
      bad(sample.quality().reason());
    } else if (!sample.quality().isGood()) {
      lost(sample.quality().reason());
    } else {
      try {
        good(decode(sample), sample.measured());
      } catch (RefusedException e) {
        bad(Causes.of(e));
      }
    }
  }

  void bad(String reason) {
    fault = reason;
    value = null;
    sinks.forEach(sink -> sink.bad(reason));
  }

  void lost(String reason) {
    if (!reason.equals(doubt)) {
      doubt = reason;
      value = null;
      sinks.forEach(sink -> sink.lost(reason));
    }
  }

  /** Makes a good metric stale, and keeps its value for {@link #resume}. */
  void suspend(String reason) {
    if (fault == null && doubt == null) {
      doubt = reason;
      sinks.forEach(sink -> sink.lost(reason));
    }
  }

  /** Undoes {@link #suspend}, unless something else has been said of the metric since. */
  void resume(String reason) {
    if (reason.equals(doubt) && value != null) {
      good(value, measured);
    } else {
      reword(reason, Reasons.NOT_REPORTED);
    }
  }

  /** Gives a stale metric another reason, if it has this one. */
  void reword(String reason, String better) {
    if (reason.equals(doubt)) {
      lost(better);
    }
  }

  /** Returns nothing for a value that would not be kept anyway. */
  private @Nullable Value decode(Metric sample) throws RefusedException {
    if (!isFollowed() && sample.length() > LONGEST_TEXT_KEPT_FOR_NOBODY) {
      return null;
    }
    return MetricValues.of(
        sample.raw(), sample.type() == DataType.UNKNOWN ? type() : sample.type());
  }

  private void good(@Nullable Value fresh, @Nullable Instant stamp) {
    value = fresh;
    fault = null;
    doubt = null;
    if (fresh != null) {
      sinks.forEach(sink -> sink.value(fresh, stamp));
    }
    dropIfBulky();
  }

  private void dropIfBulky() {
    if (!isFollowed()
        && value instanceof Value.Text text
        && text.text().length() > LONGEST_TEXT_KEPT_FOR_NOBODY) {
      value = null;
    }
  }
}
