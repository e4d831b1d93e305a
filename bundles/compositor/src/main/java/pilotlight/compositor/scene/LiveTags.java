package pilotlight.compositor.scene;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.Readings;
import pilotlight.api.tag.TagDefinition;
import pilotlight.api.tag.TagSet;
import pilotlight.api.tag.Tags;
import pilotlight.compositor.time.Tick;

/**
 * A screen's tags, whichever service holds them at the moment. While that service is swapped the
 * readings stand still; if it stays away they turn stale. That goes by the clock however slow the
 * machine is, since the panel goes on drawing them. Any thread may read.
 */
public final class LiveTags implements Readings, AutoCloseable {
  private static final Duration GRACE = Duration.ofSeconds(5);

  private final String panel;
  private final List<TagDefinition> definitions;
  private final Supplier<Optional<Tags>> lookup;
  private final Runnable changed;
  private @Nullable Tags service;
  private @Nullable TagSet binding;
  private boolean trusted;
  private long leftAt;
  private volatile Readings readings = name -> Reading.UNSEEN;

  /** Runs {@code changed}, on any thread, whenever a reading may have changed. */
  LiveTags(
      String panel,
      List<TagDefinition> definitions,
      Supplier<Optional<Tags>> lookup,
      Runnable changed) {
    this.lookup = lookup;
    this.panel = panel;
    this.definitions = definitions;
    this.changed = changed;
  }

  public List<TagDefinition> definitions() {
    return definitions;
  }

  @Override
  public Reading read(String name) {
    return readings.read(name);
  }

  @Override
  public Readings snapshot() {
    return readings.snapshot();
  }

  /** Binds to the service that is there now. */
  void follow(Tick tick) {
    Optional<Tags> present = lookup.get();
    if (!present.equals(Optional.ofNullable(service))) {
      close();
      leftAt = tick.nanos();
      if (present.isPresent()) {
        binding = present.get().bind(panel, definitions, changed);
        service = present.get();
        readings = binding;
        changed.run();
      }
    }
    if (present.isPresent()) {
      trusted = true;
    } else if (trusted && tick.hasPassed(GRACE, leftAt)) {
      trusted = false;
      Readings last = readings;
      readings = name -> stale(last.read(name));
      changed.run();
    }
  }

  /** Lets go of the service, and keeps a copy of its last readings. */
  @Override
  public void close() {
    if (binding != null) {
      Map<String, Reading> last = new HashMap<>();
      definitions.forEach(tag -> last.put(tag.name(), read(tag.name())));
      readings = name -> last.getOrDefault(name, Reading.UNSEEN);
      binding.close();
    }
    binding = null;
    service = null;
  }

  private static Reading stale(Reading last) {
    return last.quality() == Quality.GOOD
        ? new Reading(
            Quality.STALE, last.value(), last.text(), last.unit(), "the tags bundle is not running")
        : last;
  }
}
