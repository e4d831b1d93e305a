package pilotlight.deploy.probation;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pilotlight.api.RefusedException;
import pilotlight.api.TimeSource;
import pilotlight.api.broker.Broker;
import pilotlight.api.broker.Connection;
import pilotlight.api.health.Check;
import pilotlight.foundation.text.Durations;
import pilotlight.foundation.time.Deadline;

/** Watches the node with one change, until it has been well for long enough or time is up. */
final class ChangeWatch {
  /** Long enough for new settings to reach their bundle and to drop a connection. */
  private static final Duration SETTINGS_PROBATION = Duration.ofSeconds(3);

  private final Change change;
  private final Baseline baseline;
  private final NodeView node;
  private final Deadline timeout;

  /** Stretches as the verdict on a stalled loop does, or code that spins would pass before it. */
  private final Deadline probation;

  private long session;
  private String lastHarm = "the broker connection did not hold";

  ChangeWatch(Change change, Baseline baseline, NodeView node, TimeSource time) {
    this.change = change;
    this.baseline = baseline;
    this.node = node;
    this.timeout = new Deadline(node.rules().timeout(), time);
    this.probation =
        new Deadline(change.isCode() ? node.rules().probation() : SETTINGS_PROBATION, time);
  }

  /** Looks once. Returns true if the change has passed, and throws if it has failed. */
  boolean hasPassed() throws RefusedException, IOException {
    Optional<String> obstacle = change.obstacle();
    failOn(change.refusal().or(() -> obstacle));
    if (isUnderWay()) {
      return false;
    }
    List<Check> checks = node.nodeChecks();
    boolean inForce = change.isInForce();
    if (inForce) {
      failOn(baseline.newFailure(checks, node.bundleFaults()));
    }
    long connection = node.broker().map(Broker::connection).map(Connection::session).orElse(0L);
    List<String> harm = new ArrayList<>(baseline.harm(checks, !change.isCode()));
    if (!inForce) {
      harm.add(0, "the change did not come into force");
    } else if (connection == 0) {
      harm.add(0, "the broker was not regained");
    }
    if (harm.isEmpty() && connection == session) {
      return probation.hasPassed();
    }
    // A new session is a fresh start too: a bundle that keeps losing the broker never passes.
    session = harm.isEmpty() ? connection : 0;
    probation.restart();
    lastHarm = harm.isEmpty() ? lastHarm : String.join("; ", harm);
    if (timeout.hasPassed()) {
      throw new RefusedException(
          "after " + Durations.format(node.rules().timeout()) + ", " + lastHarm);
    }
    return false;
  }

  /** Tells whether the node is as before a change that was taken back, or has had its time. */
  boolean hasRecovered() throws IOException {
    if (isUnderWay()) {
      return false;
    }
    return timeout.hasPassed()
        || (change.whyNotUndone().isEmpty() && baseline.harm(node.nodeChecks(), false).isEmpty());
  }

  /** The time for getting well begins after a swap, however long a slow gateway takes for that. */
  private boolean isUnderWay() {
    boolean underWay = change.isUnderWay();
    if (underWay) {
      timeout.restart();
      session = 0;
    }
    return underWay;
  }

  private static void failOn(Optional<String> reason) throws RefusedException {
    if (reason.isPresent()) {
      throw new RefusedException(reason.get());
    }
  }
}
