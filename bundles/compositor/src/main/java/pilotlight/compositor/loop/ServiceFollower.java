package pilotlight.compositor.loop;

import java.time.Duration;
import java.util.List;
import pilotlight.api.display.Geometry;
import pilotlight.compositor.time.Tick;
import pilotlight.compositor.wiring.ChangeSignal;

/** Catches up with services, settings and files: after a change, and else only now and then. */
final class ServiceFollower {
  /** For what gives no signal, such as a new name of the node. */
  private static final Duration PERIOD = Duration.ofSeconds(10);

  private final ChangeSignal changes;
  private final List<Follower> followers;
  private int changesSeen = -1;
  private long followedAt;
  private Duration again = Duration.ZERO;

  /** A part that depends on something outside the panel. */
  @FunctionalInterface
  interface Follower {
    void follow(Tick tick, Geometry geometry);
  }

  ServiceFollower(ChangeSignal changes, List<Follower> followers) {
    this.changes = changes;
    this.followers = followers;
  }

  /** Returns what to give to {@link #step}. Call it before looking any service up. */
  int changeCount() {
    return changes.count();
  }

  /** A value on its way to the glass does not wait for a look at services and files. */
  void step(Tick tick, int changeCount, Geometry geometry) {
    if (changeCount != changesSeen || tick.hasPassed(again, followedAt)) {
      Tick own = tick.fork(PERIOD);
      followers.forEach(follower -> follower.follow(own, geometry));
      changesSeen = changeCount;
      followedAt = tick.nanos();
      again = own.untilNext();
      tick.againIn(again);
    }
  }
}
