package pilotlight.sparkplug.edge;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;
import pilotlight.api.Registration;
import pilotlight.api.TimeSource;
import pilotlight.api.broker.Subscriber;
import pilotlight.api.tag.TagSink;
import pilotlight.foundation.text.Causes;
import pilotlight.foundation.text.Quote;
import pilotlight.foundation.text.Spelling;
import pilotlight.sparkplug.payload.Metric;
import pilotlight.sparkplug.payload.Payload;
import pilotlight.sparkplug.payload.Scalars;

/** Follows the messages of one edge node and its devices. It calls only sinks under its lock. */
final class EdgeNode implements Subscriber {
  /** How long a skipped message, or a device's birth after its node's, may take to come. */
  static final Duration REORDER = Duration.ofSeconds(2);

  /** A node is not taken to have changed its aliases within a silence as short as a swap's. */
  static final Duration SHORT_SILENCE = Duration.ofSeconds(10);

  private static final String SELF = "";
  private static final long NO_SESSION = -1;

  /** The place of a metric that the node's birth has voided, until its device's birth comes. */
  private static final long UNBORN = Long.MIN_VALUE;

  private static final List<String> KINDS =
      List.of("NBIRTH", "DBIRTH", "NDATA", "DDATA", "NDEATH", "DDEATH");
  private static final String NO_BIRTH =
      "waiting for a birth message: restart the edge node, or set rebirth = true in"
          + " pilotlight.sparkplug.cfg";

  private final Catalog catalog;
  private final Order order = new Order();
  private final TimeSource time;
  private final Runnable tickSooner;

  /** The {@code bdSeq} of the birth in force. */
  private long session = NO_SESSION;

  private @Nullable Long deafSince;
  private long silence;
  private @Nullable Long devicesDue;
  private boolean dead;
  private boolean wantsBirth;

  EdgeNode(Semaphore room, TimeSource time, Runnable tickSooner) {
    this.catalog = new Catalog(room);
    this.time = time;
    this.tickSooner = tickSooner;
  }

  synchronized Registration follow(MetricName key, TagSink sink) {
    Point point = catalog.follow(key);
    boolean told = point.replay(sink);
    point.sinks.add(sink);
    if (!told) {
      if (point.type != 0) {
        wantBirth();
      } else if (catalog.isBorn(key.device()) && catalog.isComplete()) {
        reportAbsent(point);
      } else {
        point.lost(NO_BIRTH);
        wantBirth();
      }
    }
    return () -> unfollow(point, sink);
  }

  /** Tells whether a rebirth would give tags something that they lack. */
  synchronized boolean wantsBirth() {
    return wantsBirth && !dead;
  }

  synchronized void birthWasAskedFor() {
    wantsBirth = false;
  }

  /** Gives up on messages that are overdue. Returns the nanoseconds until some will be. */
  synchronized long tick() {
    long now = time.nanos();
    long lastMissed = order.giveUp(now);
    if (lastMissed > 0) {
      doubt(point -> point.place < lastMissed, "a message of the edge node was missed");
      wantsBirth = true;
    }
    if (devicesDue != null && devicesDue - now <= 0) {
      devicesDue = null;
      doubt(point -> point.place == UNBORN, "the device is offline");
    }
    return Math.min(order.timeLeft(now), devicesDue == null ? Long.MAX_VALUE : devicesDue - now);
  }

  /** Notes that messages are being missed, as in a swap, without calling values stale. */
  synchronized void deafen(long since) {
    deafSince = deafSince == null ? Long.valueOf(since) : deafSince;
  }

  /** Notes that a subscription is about to be in place again. */
  synchronized void listen() {
    if (deafSince != null) {
      silence += time.nanos() - deafSince;
      deafSince = null;
    }
  }

  @Override
  public synchronized void lost(String reason) {
    deafen(time.nanos());
    dead = false;
    catalog.all().forEach(point -> point.lost(reason));
    wantBirth();
  }

  @Override
  public synchronized void refused(String reason) {
    catalog.all().forEach(point -> point.bad(reason));
  }

  @Override
  public synchronized void skipped(String topic, String reason) {
    String[] levels = topic.split("/", -1);
    if (levels[2].endsWith("BIRTH")) {
      catalog.forget(deviceIn(levels));
    }
    if (!levels[2].endsWith("CMD")) {
      catalog.of(deviceIn(levels)).forEach(point -> point.bad(reason));
    }
  }

  /** Sparkplug retains none of these messages, so a retained one is a leftover of unknown age. */
  @Override
  public synchronized void message(String topic, byte[] bytes, boolean retained) {
    String[] levels = topic.split("/", -1);
    String device = deviceIn(levels);
    String kind = levels[2];
    boolean known = levels.length == (kind.startsWith("D") ? 5 : 4) && KINDS.contains(kind);
    if (retained || !known || (levels.length == 5 && device.isEmpty())) {
      return;
    }
    try {
      Payload payload = new Payload(bytes);
      switch (kind) {
        case "NBIRTH" -> nodeBirth(payload);
        case "NDEATH" -> nodeDeath(payload);
        case "DBIRTH" -> birth(device, payload, place(payload));
        case "DDEATH" -> death(device, place(payload));
        default -> data(device, payload, place(payload));
      }
    } catch (RefusedException e) {
      skipped(topic, Causes.of(e));
    }
  }

  synchronized void close() {
    catalog.close();
  }

  synchronized void write(DataOutput out) throws IOException {
    out.writeLong((deafSince == null ? time.nanos() : deafSince) - silence);
    out.writeLong(session);
    out.writeInt(order.newestNumber());
    catalog.write(out);
  }

  synchronized void read(DataInput in) throws IOException {
    deafSince = in.readLong();
    session = in.readLong();
    order.restart(in.readInt());
    catalog.read(in);
  }

  private void nodeBirth(Payload payload) {
    deafSince = null;
    silence = 0;
    dead = false;
    wantsBirth = false;
    session = sessionOf(payload);
    catalog.all().forEach(point -> point.place = UNBORN);
    birth(SELF, payload, order.restart(payload.sequence().orElse(Order.UNKNOWN)));
    devicesDue = time.nanos() + REORDER.toNanos();
    tickSooner.run();
  }

  private void birth(String device, Payload payload, long place) {
    catalog.begin(device);
    payload.forEach(
        metric -> {
          String name = metric.name();
          Point point =
              name == null
                  ? null
                  : catalog.declare(new MetricName(device, name), metric.type(), metric.alias());
          if (point != null) {
            point.take(metric, place, time.now());
          }
        });
    for (Point point : catalog.of(device)) {
      if (point.type == 0 && point.place < place) {
        reportAbsent(point);
      } else if (point.place < place) {
        point.lost("the birth message has only a historical value");
      }
      point.place = Math.max(point.place, place);
    }
  }

  /** A will can come late, after the birth of the node's next session. */
  private void nodeDeath(Payload payload) {
    long ended = sessionOf(payload);
    boolean sure = deafSince == null && silence == 0 && session != NO_SESSION;
    if (!sure || ended == NO_SESSION || ended == session) {
      dead = true;
      session = NO_SESSION;
      order.restart(Order.UNKNOWN);
      catalog.forget(SELF);
      catalog.all().forEach(point -> point.lost("the edge node is offline"));
    }
  }

  private void death(String device, long place) {
    Collection<Point> points = catalog.of(device);
    if (points.stream().allMatch(point -> point.place < place)) {
      catalog.forget(device);
      for (Point point : points) {
        point.place = place;
        point.lost("the device is offline");
      }
    }
  }

  private void data(String device, Payload payload, long place) {
    dead = false;
    payload.forEach(
        metric -> {
          Point point = catalog.find(device, metric);
          if (point != null && isReadable(metric, point)) {
            point.take(metric, place, time.now());
          } else if (!catalog.isBorn(device) && (point != null || metric.name() == null)) {
            wantBirthFor(device);
          }
        });
  }

  private long place(Payload payload) {
    listen();
    if (silence > SHORT_SILENCE.toNanos() && !order.continuesWith(payload.sequence())) {
      // A birth may have passed unseen, and with it the meaning of every alias.
      session = NO_SESSION;
      order.restart(Order.UNKNOWN);
      catalog.forget(SELF);
      catalog.all().forEach(point -> point.lost(NO_BIRTH));
      wantBirth();
    }
    silence = 0;
    int gaps = order.gaps();
    long place = order.place(payload.sequence(), time.nanos() + REORDER.toNanos());
    if (order.gaps() > gaps) {
      tickSooner.run();
    }
    return place;
  }

  private void doubt(Predicate<Point> which, String reason) {
    catalog.all().stream().filter(which).forEach(point -> point.lost(reason));
  }

  private void wantBirthFor(String device) {
    if (!wantsBirth && !catalog.of(device).isEmpty()) {
      wantBirth();
    }
  }

  private void wantBirth() {
    wantsBirth = true;
    tickSooner.run();
  }

  private void reportAbsent(Point point) {
    List<String> names =
        catalog.of(point.key.device()).stream()
            .filter(other -> other.type != 0)
            .map(other -> other.key.metric())
            .toList();
    point.bad(
        "the birth message has no metric "
            + Quote.of(point.key.metric())
            + "."
            + Spelling.didYouMean(point.key.metric(), names));
  }

  private synchronized void unfollow(Point point, TagSink sink) {
    point.sinks.remove(sink);
    catalog.unfollow(point);
  }

  private static boolean isReadable(Metric metric, Point point) {
    return metric.type() != 0 || point.type != 0 || Scalars.speaksForItself(metric.raw());
  }

  private static String deviceIn(String[] levels) {
    return levels.length > 4 ? levels[4] : SELF;
  }

  private static long sessionOf(Payload payload) {
    AtomicLong found = new AtomicLong(NO_SESSION);
    payload.forEach(
        metric -> {
          if ("bdSeq".equals(metric.name()) && metric.raw() instanceof Long number) {
            found.set(number);
          }
        });
    return found.get();
  }
}
