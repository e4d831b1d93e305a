package pilotlight.sparkplug.edge;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pilotlight.sparkplug.payload.Metric;

/**
 * The metrics and aliases of one edge node and its devices. Those that no tag follows are kept too,
 * for screens to come, as long as there is room.
 */
final class Catalog {
  static final int LONGEST_NAME = 256;

  private static final int MOST_DEVICES = 1024;

  private final Semaphore room;
  private final Map<MetricName, Point> points = new HashMap<>();
  private final Map<Long, Point> aliases = new HashMap<>();

  /** The devices whose birth is in force, and "" for the node itself. */
  private final Set<String> born = new HashSet<>();

  private int roomTaken;
  private boolean complete = true;

  /** Makes a catalog. {@code room} has a permit for each further metric, of any node. */
  Catalog(Semaphore room) {
    this.room = room;
  }

  Point follow(MetricName key) {
    return points.computeIfAbsent(key, Point::new);
  }

  /** Drops a metric that only a tag knew of. */
  void unfollow(Point point) {
    if (point.sinks.isEmpty() && point.type == 0) {
      points.remove(point.key, point);
    }
  }

  boolean isBorn(String device) {
    return born.contains(device);
  }

  /** Tells whether every metric of the births found room. */
  boolean isComplete() {
    return complete;
  }

  Collection<Point> all() {
    return points.values();
  }

  List<Point> of(String device) {
    return points.values().stream().filter(point -> point.key.device().equals(device)).toList();
  }

  /** Starts a birth, which voids the one before. A node's voids those of its devices too. */
  void begin(String device) {
    forget(device);
    if (born.size() < MOST_DEVICES && device.length() <= LONGEST_NAME) {
      born.add(device);
    }
  }

  /** Voids a device's birth or, for "", all of them. */
  void forget(String device) {
    Predicate<String> affected = name -> device.isEmpty() || name.equals(device);
    born.removeIf(affected);
    aliases.values().removeIf(point -> affected.test(point.key.device()));
    points.values().removeIf(point -> affected.test(point.key.device()) && point.sinks.isEmpty());
    points.values().stream()
        .filter(point -> affected.test(point.key.device()))
        .forEach(point -> point.type = 0);
    int stillTaken = Math.min(roomTaken, points.size());
    room.release(roomTaken - stillTaken);
    roomTaken = stillTaken;
    complete |= device.isEmpty();
  }

  /** Notes a metric of a birth. Returns nothing if there is no room for it. */
  @Nullable Point declare(MetricName key, int type, @Nullable Long alias) {
    Point point = points.get(key);
    if (point == null) {
      if (!isBorn(key.device()) || key.metric().length() > LONGEST_NAME || !room.tryAcquire()) {
        complete = false;
        return null;
      }
      roomTaken++;
      point = follow(key);
    }
    if (alias != null && point.type == 0 && type != 0) {
      aliases.put(alias, point);
    }
    point.type = type == 0 ? point.type : type;
    return point;
  }

  /** Returns the metric that data is for, by its name or else by its alias. */
  @Nullable Point find(String device, Metric metric) {
    String name = metric.name();
    Point point =
        name != null ? points.get(new MetricName(device, name)) : aliases.get(metric.alias());
    return point != null && point.key.device().equals(device) ? point : null;
  }

  void close() {
    room.release(roomTaken);
    roomTaken = 0;
  }

  /** Writes the births, without values: the tags keep those. */
  void write(DataOutput out) throws IOException {
    out.writeBoolean(complete);
    out.writeInt(born.size());
    for (String device : born) {
      out.writeUTF(device);
    }
    Map<MetricName, Long> aliasOf = new HashMap<>();
    aliases.forEach((alias, point) -> aliasOf.put(point.key, alias));
    List<Point> declared = points.values().stream().filter(point -> point.type != 0).toList();
    out.writeInt(declared.size());
    for (Point point : declared) {
      out.writeUTF(point.key.device());
      out.writeUTF(point.key.metric());
      out.writeInt(point.type);
      out.writeBoolean(aliasOf.containsKey(point.key));
      out.writeLong(aliasOf.getOrDefault(point.key, 0L));
    }
  }

  void read(DataInput in) throws IOException {
    complete = in.readBoolean();
    for (int count = in.readInt(); count > 0; count--) {
      born.add(in.readUTF());
    }
    for (int count = in.readInt(); count > 0; count--) {
      MetricName key = new MetricName(in.readUTF(), in.readUTF());
      int type = in.readInt();
      boolean hasAlias = in.readBoolean();
      long alias = in.readLong();
      declare(key, type, hasAlias ? alias : null);
    }
  }
}
