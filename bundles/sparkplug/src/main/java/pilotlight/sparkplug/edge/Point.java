package pilotlight.sparkplug.edge;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;
import pilotlight.api.tag.TagSink;
import pilotlight.api.tag.Value;
import pilotlight.foundation.text.Causes;
import pilotlight.sparkplug.payload.Metric;
import pilotlight.sparkplug.payload.Scalars;

/** One metric over time. Its last state is kept, since the next may be days away. */
final class Point {
  private static final int LONGEST_TEXT_KEPT_FOR_NOBODY = 64;

  final MetricName key;
  final List<TagSink> sinks = new ArrayList<>(0);

  /** From the birth; 0 while none is in force. */
  int type;

  /** The place of the message that the state came from. */
  long place;

  private @Nullable Value value;
  private @Nullable Instant measured;
  private @Nullable String fault;
  private @Nullable String doubt;

  Point(MetricName key) {
    this.key = key;
  }

  /** Takes a metric, unless a later message has overtaken it. */
  void take(Metric metric, long from, Instant now) {
    if (metric.historical() || from < place) {
      return;
    }
    place = from;
    try {
      if (metric.quality() == Metric.STALE) {
        lost("the edge node calls the value stale");
      } else if (!metric.hasGoodQuality()) {
        bad("the edge node gives the value quality " + metric.quality());
      } else {
        good(Scalars.of(metric.raw(), metric.type() == 0 ? type : metric.type()), metric, now);
      }
    } catch (RefusedException e) {
      bad(Causes.of(e));
    }
  }

  void bad(String reason) {
    fault = reason;
    sinks.forEach(sink -> sink.bad(reason));
  }

  void lost(String reason) {
    if (!reason.equals(doubt)) {
      doubt = reason;
      sinks.forEach(sink -> sink.lost(reason));
    }
  }

  /** Tells a new follower the state. Returns whether there was any to tell. */
  boolean replay(TagSink sink) {
    if (fault != null) {
      sink.bad(fault);
    } else if (doubt != null) {
      sink.lost(doubt);
    } else if (value != null) {
      sink.value(value, measured);
    }
    return fault != null || doubt != null || value != null;
  }

  private void good(Value fresh, Metric metric, Instant now) {
    boolean bulky =
        fresh instanceof Value.Text text && text.text().length() > LONGEST_TEXT_KEPT_FOR_NOBODY;
    value = bulky && sinks.isEmpty() ? null : fresh;
    measured = metric.measured() == null ? now : metric.measured();
    fault = null;
    doubt = null;
    for (TagSink sink : sinks) {
      sink.value(fresh, metric.measured());
    }
  }
}
