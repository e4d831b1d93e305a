package pilotlight.sparkplug.edge;

import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;
import pilotlight.api.Registration;
import pilotlight.api.TimeSource;
import pilotlight.api.broker.Broker;
import pilotlight.sparkplug.payload.Payload;

/** The dealings with the broker about one edge node. Guarded by the source's lock. */
final class Watch {
  /** Gateways that follow one node wait at random for up to this, so that one asks for all. */
  static final Duration LONGEST_HESITATION = Duration.ofSeconds(3);

  /** The broker tells nobody when it is back. */
  private static final Duration LOOK_FOR_BROKER = Duration.ofSeconds(1);

  final EdgeNode node;
  int followers;
  long unfollowedAt;

  private final Address.Node address;
  private final TimeSource time;
  private @Nullable Registration subscription;
  private @Nullable Long askAt;
  private @Nullable Long askedAt;

  Watch(Address.Node address, EdgeNode node, TimeSource time) {
    this.address = address;
    this.node = node;
    this.time = time;
    unfollowedAt = time.nanos();
  }

  void subscribe(Broker broker) {
    unsubscribe();
    try {
      subscription = broker.subscribe(address.topic("+") + "/#", node);
    } catch (RefusedException e) {
      node.refused(String.valueOf(e.getMessage()));
    }
  }

  boolean isSubscribed() {
    return subscription != null;
  }

  void unsubscribe() {
    if (subscription != null) {
      subscription.close();
      subscription = null;
      node.deafen(time.nanos());
    }
  }

  /** Does what is due. Returns the nanoseconds until more is. */
  long tick(Broker broker, Rebirths rebirths) {
    long wait = node.tick();
    if (!broker.connection().isUp()) {
      askAt = null;
      return Math.min(wait, LOOK_FOR_BROKER.toNanos());
    }
    node.listen();
    if (!rebirths.allowed() || followers == 0 || !node.wantsBirth()) {
      askAt = null;
      return wait;
    }
    long now = time.nanos();
    if (askAt == null) {
      long pause = askedAt == null ? 0 : Math.max(0, askedAt + rebirths.interval().toNanos() - now);
      askAt = now + pause + ThreadLocalRandom.current().nextLong(LONGEST_HESITATION.toNanos());
    }
    if (askAt - now > 0) {
      return Math.min(wait, askAt - now);
    }
    askAt = null;
    askedAt = now;
    node.birthWasAskedFor();
    broker.publish(address.topic("NCMD"), Payload.rebirth(time.now()), false);
    return wait;
  }
}
