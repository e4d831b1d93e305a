package pilotlight.tags.table;

import java.time.Duration;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.TagDefinition;
import pilotlight.foundation.text.Durations;
import pilotlight.tags.decode.Presenter;

/** One owner's view of a field. It changes under the table's lock, and is read without. */
final class Tag {
  final Field field;
  final Runnable changed;
  private final Presenter presenter;
  private final long lifetime;
  private final String tooOld;
  private volatile Reading reading = Reading.UNSEEN;

  Tag(TagDefinition definition, Field field, Runnable changed) {
    this.field = field;
    this.changed = changed;
    presenter = new Presenter(definition.format());
    Duration staleAfter = definition.staleAfter();
    lifetime = staleAfter == null ? Long.MAX_VALUE : staleAfter.toNanos();
    tooOld = staleAfter == null ? "" : "older than " + Durations.format(staleAfter);
  }

  Reading reading() {
    return reading;
  }

  /** Works the reading out anew, and tells whether it has changed. */
  boolean refresh(long now) {
    Reading next = compute(now);
    boolean differs = !next.equals(reading);
    reading = next;
    return differs;
  }

  /** Returns the nanoseconds until age makes the reading stale; the largest long for never. */
  long timeLeft(long now) {
    return reading.quality() == Quality.GOOD && lifetime != Long.MAX_VALUE
        ? lifetime - (now - field.measuredAt)
        : Long.MAX_VALUE;
  }

  private Reading compute(long now) {
    if (field.fault != null) {
      return presenter.without(Quality.BAD, field.fault);
    }
    if (field.content == null) {
      return presenter.without(
          Quality.UNSEEN, field.cutOff == null ? Reading.UNSEEN.reason() : field.cutOff);
    }
    Reading fresh = presenter.present(field.content);
    String doubt =
        field.cutOff == null && now - field.measuredAt >= lifetime ? tooOld : field.cutOff;
    return doubt == null || fresh.quality() != Quality.GOOD
        ? fresh
        : new Reading(Quality.STALE, fresh.value(), fresh.text(), fresh.unit(), doubt);
  }
}
