package pilotlight.compositor.automation;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;
import pilotlight.compositor.report.Journal;
import pilotlight.compositor.scene.PlantWriter;
import pilotlight.compositor.time.RateLimit;
import pilotlight.compositor.time.Tick;
import pilotlight.foundation.node.PlantTrial;
import pilotlight.foundation.text.Causes;
import pilotlight.screen.model.Literal;
import pilotlight.screen.model.WriteTarget;

/**
 * Gets the newest value of one output to the plant: one write at a time, never in a flood, and
 * again after a failure. It belongs to the loop's thread.
 */
final class OutputWriter {
  private static final Duration INTERVAL = Duration.ofSeconds(1);
  private static final int BURST = 5;
  private static final Duration RETRY = Duration.ofSeconds(5);

  /** Our own sources answer sooner. Another bundle's must not hold an output for ever. */
  private static final Duration NO_ANSWER = Duration.ofSeconds(30);

  /** A write under way, and why it failed, if it did. */
  private record Attempt(String tag, Literal value, CompletableFuture<Optional<String>> error) {}

  private final PlantWriter plant;
  private final Journal journal;
  private final Runnable wake;
  private final RateLimit rateLimit;
  private @Nullable Attempt attempt;
  private @Nullable Literal stated;
  private @Nullable Literal failed;
  private boolean outdated;
  private long sentAt;

  OutputWriter(PlantWriter plant, Journal journal, Runnable wake, long now) {
    this.plant = plant;
    this.journal = journal;
    this.wake = wake;
    this.rateLimit = new RateLimit(INTERVAL, BURST, now);
  }

  /** Tells whether the source has taken this value, and nothing has been sent since. */
  boolean hasStated(Literal value) {
    return attempt == null && !outdated && value.equals(stated);
  }

  long sentAt() {
    return sentAt;
  }

  /** Has the value written again, since the plant may have lost it. */
  void outdate() {
    outdated = true;
  }

  /** Takes in the outcome of a write, and tells whether none is under way. */
  boolean settle(Tick tick) {
    if (attempt != null && (attempt.error().isDone() || tick.hasPassed(NO_ANSWER, sentAt))) {
      finish(attempt, attempt.error().getNow(Optional.of("its source gave no answer")));
      attempt = null;
    }
    return attempt == null;
  }

  /** Writes a value unless the plant has it, or books a step for when that may be done. */
  void state(String tag, WriteTarget target, Literal value, Tick tick) {
    if (!settle(tick) || hasStated(value)) {
      return;
    }
    boolean waits = !outdated && value.equals(failed) && !tick.hasPassed(RETRY, sentAt);
    if (!waits && rateLimit.allows(tick)) {
      outdated = false;
      sentAt = tick.nanos();
      CompletableFuture<Optional<String>> error = new CompletableFuture<>();
      attempt = new Attempt(tag, value, error);
      send(target, value)
          .whenComplete(
              (done, why) -> {
                error.complete(Optional.ofNullable(why).map(OutputWriter::reason));
                wake.run();
              });
    }
  }

  /** Writes a value unless the plant has it, at once, since no step is left to wait for. */
  void stateLast(String tag, WriteTarget target, Literal value) {
    if (hasStated(value)) {
      return;
    }
    send(target, value)
        .whenComplete(
            (done, why) -> {
              if (why != null) {
                journal.warn(
                    "Panel %s is gone, and its output %s could not be switched off: %s"
                        .formatted(journal.panel(), tag, reason(why)));
              }
            });
  }

  private CompletionStage<?> send(WriteTarget target, Literal value) {
    if (PlantTrial.isOn() && !target.address().source().equals("gpio")) {
      return CompletableFuture.failedStage(
          new RefusedException("the demo writes to your plant only when a control is pressed"));
    }
    return plant.send(target, value);
  }

  /** Of failures in a row only the first is told: an outage must not fill the log. */
  private void finish(Attempt done, Optional<String> error) {
    if (error.isEmpty() || failed == null) {
      journal.event(new OutputEvent(done.tag(), done.value().text(), error));
      error.ifPresent(
          why -> {
            String message = "The output " + done.tag() + " could not be written: " + why;
            journal.error(message);
            journal.warn("Panel " + journal.panel() + ": " + message);
          });
    }
    stated = error.isEmpty() ? done.value() : null;
    failed = error.isEmpty() ? null : done.value();
  }

  private static String reason(Throwable failure) {
    return Causes.of(PlantWriter.unwrapped(failure));
  }
}
