package pilotlight.sparkplug.edge;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.LoggerFactory;
import pilotlight.api.RefusedException;
import pilotlight.api.Registration;
import pilotlight.api.TimeSource;
import pilotlight.api.broker.Broker;
import pilotlight.api.tag.TagSink;
import pilotlight.api.tag.TagSource;

/** Feeds tags from the edge nodes that they name. It has no thread: something must tick it. */
public final class SparkplugSource implements TagSource {
  /** A node is followed for this long after its last tag, since births are hard to come by. */
  static final Duration LINGER = Duration.ofMinutes(10);

  /** How many metrics are kept that no tag follows, over all nodes. */
  static final int MOST_UNFOLLOWED = 10_000;

  private static final int NOTE_FORMAT = 1;
  private static final Duration UNTIL_WOKEN = Duration.ofDays(1);

  private final Broker broker;
  private final TimeSource time;
  private final Runnable tickSooner;
  private final Semaphore room = new Semaphore(MOST_UNFOLLOWED);
  private final Map<Address.Node, Watch> watches = new HashMap<>();

  /**
   * Makes a source.
   *
   * @param tickSooner runs when the wait that {@link #tick} last returned has become too long
   */
  public SparkplugSource(Broker broker, TimeSource time, Runnable tickSooner) {
    this.broker = broker;
    this.time = time;
    this.tickSooner = tickSooner;
  }

  @Override
  public synchronized Registration follow(Map<String, String> parameters, TagSink sink)
      throws RefusedException {
    Address address = Address.of(parameters);
    Watch watch = watch(address.node());
    Registration following = watch.node.follow(address.key(), sink);
    watch.followers++;
    if (!watch.isSubscribed()) {
      watch.subscribe(broker);
    }
    tickSooner.run();
    AtomicBoolean open = new AtomicBoolean(true);
    return () -> {
      if (open.getAndSet(false)) {
        following.close();
        unfollow(watch);
      }
    };
  }

  /** Does what is due, and returns when to call it again. */
  public synchronized Duration tick(Rebirths rebirths) {
    long wait = UNTIL_WOKEN.toNanos();
    for (Iterator<Watch> each = watches.values().iterator(); each.hasNext(); ) {
      Watch watch = each.next();
      long left = watch.followers > 0 ? wait : watch.unfollowedAt + LINGER.toNanos() - time.nanos();
      if (watch.followers == 0 && left <= 0) {
        watch.unsubscribe();
        watch.node.close();
        each.remove();
      } else if (watch.isSubscribed()) {
        wait = Math.min(wait, watch.tick(broker, rebirths));
      }
      wait = left > 0 ? Math.min(wait, left) : wait;
    }
    return Duration.ofNanos(wait);
  }

  /** Lets go of the broker, and returns the births for a successor. */
  public synchronized byte[] handOver() {
    ByteArrayOutputStream note = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(note)) {
      out.writeInt(NOTE_FORMAT);
      out.writeInt(watches.size());
      for (Map.Entry<Address.Node, Watch> each : watches.entrySet()) {
        each.getValue().unsubscribe();
        out.writeUTF(each.getKey().group());
        out.writeUTF(each.getKey().name());
        each.getValue().node.write(out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return note.toByteArray();
  }

  /** Starts from a predecessor's births. Call it before anything else. */
  public synchronized void takeOver(byte[] note) {
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(note))) {
      for (int count = in.readInt() == NOTE_FORMAT ? in.readInt() : 0; count > 0; count--) {
        watch(new Address.Node(in.readUTF(), in.readUTF())).node.read(in);
      }
    } catch (IOException e) {
      LoggerFactory.getLogger(getClass()).warn("Sparkplug starts without the last births.", e);
      watches.values().forEach(watch -> watch.node.close());
      watches.clear();
    }
  }

  private Watch watch(Address.Node address) {
    return watches.computeIfAbsent(
        address, none -> new Watch(address, new EdgeNode(room, time, tickSooner), time));
  }

  private synchronized void unfollow(Watch watch) {
    watch.followers--;
    watch.unfollowedAt = time.nanos();
    tickSooner.run();
  }
}
