package pilotlight.compositor.scene;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pilotlight.api.widget.WidgetType;
import pilotlight.compositor.report.Journal;
import pilotlight.compositor.source.WatchedFiles;
import pilotlight.compositor.time.Tick;
import pilotlight.compositor.wiring.NodeResources;
import pilotlight.foundation.text.Durations;
import pilotlight.foundation.text.Quote;
import pilotlight.screen.Typesetter;
import pilotlight.screen.model.Resources;

/** The assets and widget types of one scene, and whether they have changed. */
final class SceneResources implements Resources, AutoCloseable {
  private static final String SUBJECT = "font";
  private static final Duration RETRY = Duration.ofSeconds(10);

  private final NodeResources node;
  private final WatchedFiles files;
  private final Journal journal;
  private final Set<String> unavailable = new HashSet<>();
  private int changesSeen;
  private long triedAt;

  SceneResources(NodeResources node, Set<String> assets, Journal journal, long now, Runnable wake) {
    this.node = node;
    this.changesSeen = node.changes().count();
    this.files = new WatchedFiles(node.assets().configured(assets), now, wake);
    this.journal = journal;
    this.triedAt = now;
  }

  @Override
  public Optional<byte[]> asset(String name) {
    return node.asset(name);
  }

  @Override
  public Optional<Path> assetFile(String name) {
    return node.assetFile(name);
  }

  @Override
  public Optional<WidgetType> widgetType(String name) {
    return node.widgetType(name);
  }

  @Override
  public void unavailable(String font, String reason) {
    unavailable.add(font);
    journal.fault(
        SUBJECT,
        "sans stands in for the font %s: %s It is tried again every %s."
            .formatted(Quote.of(font), reason, Durations.format(RETRY)));
  }

  /** Tells, once, that what was loaded must be loaded again. */
  boolean changed(Tick tick) {
    int changes = node.changes().count();
    boolean changed = changes != changesSeen;
    changesSeen = changes;
    changed |= files.changed(tick);
    if (!unavailable.isEmpty() && tick.hasPassed(RETRY, triedAt)) {
      triedAt = tick.nanos();
      changed |= retryFonts();
    }
    return changed;
  }

  @Override
  public void close() {
    files.close();
    journal.cured(SUBJECT);
  }

  /** Tells whether any has come back. One that fails again reports to {@link #unavailable}. */
  private boolean retryFonts() {
    List<String> fonts = List.copyOf(unavailable);
    unavailable.clear();
    fonts.forEach(font -> Typesetter.of(font, this));
    if (unavailable.isEmpty()) {
      journal.cured(SUBJECT);
    }
    return unavailable.size() < fonts.size();
  }
}
