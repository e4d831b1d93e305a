package pilotlight.settings;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import pilotlight.api.TimeSource;
import pilotlight.api.health.Check;
import pilotlight.api.settings.SettingsType;
import pilotlight.foundation.retry.FaultLog;
import pilotlight.foundation.text.Causes;
import pilotlight.settings.SettingsFolder.Content;

/** Decides when the folder's content goes to the feed: once it has stopped changing. */
final class FolderWatch {
  /** With {@link #STILLNESS}, this leaves time to apply an edit within two seconds. */
  private static final Duration POLL = Duration.ofMillis(1400);

  /** Editors empty or remove a file on the way to saving it. */
  private static final Duration STILLNESS = Duration.ofMillis(250);

  /** How long a bundle may take to start, or to be swapped, before its files count as strays. */
  static final Duration TYPE_PATIENCE = Duration.ofSeconds(10);

  private final SettingsFolder folder;
  private final Feed feed;
  private final TimeSource time;
  private final FaultLog faults;
  private final Map<String, SettingsType> types = new ConcurrentHashMap<>();
  private volatile long typesChanged;

  // The stepping thread owns these.
  private @Nullable Map<String, Content> seen;
  private List<?> fed = List.of();

  FolderWatch(SettingsFolder folder, SettingsStore store, TimeSource time) {
    this.folder = folder;
    this.feed = new Feed(store);
    this.time = time;
    this.faults = new FaultLog(LoggerFactory.getLogger(FolderWatch.class), time);
    this.typesChanged = time.nanos();
  }

  void add(SettingsType type) {
    types.put(type.pid(), type);
    typesChanged = time.nanos();
  }

  void remove(SettingsType type) {
    types.remove(type.pid(), type);
    typesChanged = time.nanos();
  }

  /** Looks once, and returns the time until the next look. */
  Duration step() {
    try {
      Map<String, Content> files = folder.read();
      boolean still = seen == null || seen.equals(files);
      seen = files;
      if (!still) {
        return STILLNESS;
      }
      Map<String, SettingsType> known = Map.copyOf(types);
      boolean settled = time.nanos() - typesChanged >= TYPE_PATIENCE.toNanos();
      List<?> inputs = List.of(files, known, settled);
      // A refused file is checked again and again: what it names may have appeared since.
      if (!inputs.equals(fed) || !feed.checks().stream().allMatch(Check::isOk)) {
        feed.update(files, known, settled);
        fed = inputs;
      }
      faults.recovered("The config folder can be read again.");
    } catch (IOException e) {
      faults.failed(
          "Cannot follow the config folder "
              + folder.path()
              + ": "
              + Causes.of(e)
              + ". The last good settings stay in force.");
    }
    return POLL;
  }

  List<Check> checks() {
    List<Check> checks = new ArrayList<>(feed.checks());
    faults.fault().ifPresent(fault -> checks.add(new Check("settings", Check.Status.FAULT, fault)));
    return checks;
  }
}
