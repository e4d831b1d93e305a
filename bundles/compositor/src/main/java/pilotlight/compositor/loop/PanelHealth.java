package pilotlight.compositor.loop;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import pilotlight.api.TimeSource;
import pilotlight.api.display.Display;
import pilotlight.api.health.Check;
import pilotlight.compositor.report.Journal;
import pilotlight.compositor.state.PanelState;
import pilotlight.foundation.time.Deadline;

/** Whether a panel's loop makes progress, and its present faults. Thread-safe. */
final class PanelHealth {
  private static final Duration STALLED_AFTER = Duration.ofSeconds(10);

  /** The first step loads the fonts, the screen and most of the code. */
  private static final Duration FIRST_STEP = Duration.ofSeconds(30);

  private final Journal journal;
  private final Supplier<List<String>> assetFaults;
  private final IntSupplier displayCount;
  private final boolean safe;
  private final Deadline firstStep;
  private final Deadline nextStep;
  private volatile boolean stepped;

  PanelHealth(
      Journal journal,
      Supplier<List<String>> assetFaults,
      IntSupplier displayCount,
      boolean safe,
      TimeSource time) {
    this.journal = journal;
    this.assetFaults = assetFaults;
    this.displayCount = displayCount;
    this.safe = safe;
    this.firstStep = new Deadline(FIRST_STEP, time);
    this.nextStep = new Deadline(STALLED_AFTER, time);
  }

  void progressed() {
    nextStep.restart();
    stepped = true;
  }

  Check check() {
    String part = "panel/" + journal.panel();
    if ((stepped ? nextStep : firstStep).hasPassed()) {
      Duration limit = stepped ? STALLED_AFTER : FIRST_STEP;
      String detail = "its loop has made no progress for " + limit.toSeconds() + "s";
      return new Check(part, Check.Status.STALLED, detail);
    }
    if (!stepped && nextStep.hasPassed()) {
      // No reason for a restart yet, but a change on probation must not pass meanwhile.
      return new Check(part, Check.Status.FAULT, "it has not drawn its first picture yet");
    }
    List<String> faults = faults();
    return faults.isEmpty()
        ? new Check(part, Check.Status.OK, "running")
        : new Check(part, Check.Status.FAULT, String.join("\n", faults));
  }

  /** The state also tells the display's fault, which has a check of its own. */
  PanelState.Health describe(Optional<Display> display) {
    List<String> faults = faults();
    display.flatMap(Display::fault).ifPresent(faults::add);
    return new PanelState.Health(faults, journal.lastError(), safe);
  }

  private List<String> faults() {
    List<String> faults = new ArrayList<>(journal.faults());
    faults.addAll(assetFaults.get());
    if (displayCount.getAsInt() > 1) {
      faults.add(
          "Two drivers have settings for panel "
              + journal.panel()
              + ". Remove or rename one file.");
    }
    return faults;
  }
}
