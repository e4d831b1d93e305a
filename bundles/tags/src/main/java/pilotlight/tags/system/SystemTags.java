package pilotlight.tags.system;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;
import pilotlight.api.Registration;
import pilotlight.api.TimeSource;
import pilotlight.api.broker.Connection;
import pilotlight.api.tag.TagAddress;
import pilotlight.api.tag.TagDefinition;
import pilotlight.api.tag.TagDefinition.Format;
import pilotlight.api.tag.TagSink;
import pilotlight.api.tag.TagSource;
import pilotlight.api.tag.Tags;
import pilotlight.api.tag.Value;
import pilotlight.foundation.text.Causes;
import pilotlight.foundation.text.Quote;

/** The source of the {@code system.*} tags. It samples only those that are followed. */
public final class SystemTags implements TagSource {
  /** This source's kind. */
  public static final String SOURCE = "system";

  /** The clock and the connection cost nothing to look at. The rest means system calls. */
  private static final List<String> CHEAP = List.of("system.time", "system.date", "system.broker");

  private static final Duration SLOW_PERIOD = Duration.ofSeconds(5);

  /** A swap of the MQTT bundle drops the connection for less than this. */
  private static final Duration BLIP = Duration.ofSeconds(3);

  private static final Map<String, Format> FORMATS =
      Map.of(
          "system.memory", format("%", Map.of()),
          "system.disk", format("%", Map.of()),
          "system.temperature", format("°C", Map.of()),
          "system.broker", format("", Map.of("true", "online", "false", "offline")));

  private record Follower(String name, TagSink sink) {}

  private final Host host;
  private final TimeSource time;
  private final ZoneId zone;
  private final Supplier<Optional<Connection>> connection;
  private final List<Follower> followers = new CopyOnWriteArrayList<>();
  private long slowSampledAt;
  private @Nullable Long onlineAt;
  private @Nullable String node;

  /** Makes the source. {@code connection} is empty while there is no MQTT bundle or settings. */
  public SystemTags(
      Host host, TimeSource time, ZoneId zone, Supplier<Optional<Connection>> connection) {
    this.host = host;
    this.time = time;
    this.zone = zone;
    this.connection = connection;
    slowSampledAt = time.nanos();
  }

  /** Gives a built-in tag its address and unit. Any other tag is returned as it is. */
  public static TagDefinition complete(TagDefinition tag) {
    if (tag.address() != null || !Tags.SYSTEM.contains(tag.name())) {
      return tag;
    }
    return new TagDefinition(
        tag.name(),
        new TagAddress(SOURCE, Map.of("name", tag.name())),
        tag.path(),
        null,
        null,
        tag.format().equals(Format.PLAIN)
            ? FORMATS.getOrDefault(tag.name(), Format.PLAIN)
            : tag.format());
  }

  @Override
  public Registration follow(Map<String, String> parameters, TagSink sink) throws RefusedException {
    String name = parameters.getOrDefault("name", "");
    if (!Tags.SYSTEM.contains(name)) {
      throw new RefusedException("there is no built-in tag " + Quote.of(name));
    }
    Follower follower = new Follower(name, sink);
    followers.add(follower);
    sample(follower);
    return () -> followers.remove(follower);
  }

  /** Samples what is due, on one thread. Returns when to call it again: on a full second. */
  public Optional<Duration> tick() {
    if (followers.isEmpty()) {
      return Optional.empty();
    }
    boolean all = time.nanos() - slowSampledAt >= SLOW_PERIOD.minusMillis(500).toNanos();
    if (all) {
      slowSampledAt = time.nanos();
    }
    for (Follower follower : followers) {
      if (all || CHEAP.contains(follower.name())) {
        sample(follower);
      }
    }
    // Either period divides a minute, so the clock turns over on time.
    boolean watchesBroker = followers.stream().anyMatch(it -> it.name().equals("system.broker"));
    Duration period = watchesBroker ? Duration.ofSeconds(1) : SLOW_PERIOD;
    return Optional.of(
        period.minusMillis(Math.floorMod(time.now().toEpochMilli(), period.toMillis())));
  }

  private void sample(Follower follower) {
    try {
      follower.sink().value(value(follower.name()), null);
    } catch (IOException | NumberFormatException e) {
      follower.sink().bad("cannot be read: " + Causes.of(e));
    }
  }

  private Value value(String name) throws IOException {
    return switch (name) {
      case "system.hostname" -> new Value.Text(host.name());
      case "system.node" -> new Value.Text(node());
      case "system.ip" -> new Value.Text(host.address().orElse("no network"));
      case "system.time" -> new Value.Text(minute().toLocalTime().toString());
      case "system.date" -> new Value.Text(minute().toLocalDate().toString());
      case "system.uptime" -> new Value.Text(brief(host.uptime()));
      case "system.load" -> new Value.Numeric(host.load());
      case "system.memory" -> new Value.Numeric(host.memoryPercent());
      case "system.disk" -> new Value.Numeric(host.diskPercent());
      case "system.temperature" -> new Value.Numeric(host.celsius());
      case "system.broker" -> new Value.Flag(isOnline());
      default -> throw new IllegalArgumentException(name);
    };
  }

  private LocalDateTime minute() {
    return LocalDateTime.ofInstant(time.now(), zone).truncatedTo(ChronoUnit.MINUTES);
  }

  private synchronized String node() throws IOException {
    connection.get().ifPresent(it -> node = it.node());
    return node == null ? host.name() : node;
  }

  private synchronized boolean isOnline() {
    if (connection.get().filter(Connection::isUp).isPresent()) {
      onlineAt = time.nanos();
    }
    return onlineAt != null && time.nanos() - onlineAt < BLIP.toNanos();
  }

  private static String brief(Duration uptime) {
    if (uptime.toDays() > 0) {
      return uptime.toDays() + "d " + uptime.toHoursPart() + "h";
    }
    return (uptime.toHours() > 0 ? uptime.toHours() + "h " : "") + uptime.toMinutesPart() + "m";
  }

  private static Format format(String unit, Map<String, String> words) {
    return new Format(BigDecimal.ONE, BigDecimal.ZERO, null, unit, words);
  }
}
