package pilotlight.sparkplug.edge;

import java.time.Duration;
import java.util.Random;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;
import pilotlight.api.Registration;
import pilotlight.api.TimeSource;
import pilotlight.api.broker.Broker;
import pilotlight.foundation.text.Causes;
import pilotlight.sparkplug.payload.CommandPayloads;

/** The dealings with the broker about one edge node. Guarded by the source's lock. */
final class NodeSubscription {
  /** Gateways that follow one node wait at random for up to this, so that one asks for all. */
  static final Duration LONGEST_REQUEST_DELAY = Duration.ofSeconds(3);

  /** The broker tells nobody when it is back. */
  private static final Duration LOOK_FOR_BROKER = Duration.ofSeconds(1);

  final EdgeNode node;
  int followers;

  /** Those of the followers for which a birth may be requested. */
  int requesters;

  long unfollowedAt;

  private final NodeAddress address;
  private final Broker broker;
  private final TimeSource time;
  private final Random random;
  private @Nullable Registration registration;
  private @Nullable Long requestDue;
  private @Nullable Long requestedAt;

  NodeSubscription(
      NodeAddress address, EdgeNode node, Broker broker, TimeSource time, Random random) {
    this.address = address;
    this.node = node;
    this.broker = broker;
    this.time = time;
    this.random = random;
    unfollowedAt = time.nanos();
  }

  /** Subscribes, unless that has been done. */
  void open() {
    try {
      if (registration == null) {
        registration = broker.subscribe(address.filter(), node);
      }
    } catch (RefusedException e) {
      node.refused(Causes.of(e));
    }
  }

  boolean isOpen() {
    return registration != null;
  }

  void close() {
    if (registration != null) {
      registration.close();
      registration = null;
    }
  }

  /** Does what is due. Returns the nanoseconds until more is. */
  long tick(RebirthPolicy rebirths) {
    if (registration == null) {
      return Long.MAX_VALUE;
    }
    long wait = node.tick();
    if (!broker.connection().isUp()) {
      requestDue = null;
      return Math.min(wait, LOOK_FOR_BROKER.toNanos());
    }
    node.subscribed();
    if (!rebirths.allowed() || requesters == 0 || !node.wantsBirth()) {
      requestDue = null;
      return wait;
    }
    return Math.min(wait, requestBirthWhenDue(rebirths.interval().toNanos()));
  }

  /** A request at QoS 0 may be lost, so it is repeated until the birth comes. */
  private long requestBirthWhenDue(long interval) {
    long now = time.nanos();
    if (requestDue == null) {
      requestDue = now + random.nextLong(LONGEST_REQUEST_DELAY.toNanos());
    }
    long left = Math.max(requestDue - now, requestedAt == null ? 0 : requestedAt + interval - now);
    if (left > 0) {
      return left;
    }
    requestedAt = now;
    broker
        .publishAtMostOnce(address.topic("NCMD"), CommandPayloads.rebirth(time.now()))
        .whenComplete((sent, failure) -> node.birthWasRequested(outcome(failure)));
    return interval;
  }

  private static String outcome(@Nullable Throwable failure) {
    Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
    return cause == null ? Reasons.BIRTH_REQUESTED : Reasons.REQUEST_FAILED + Causes.of(cause);
  }
}
