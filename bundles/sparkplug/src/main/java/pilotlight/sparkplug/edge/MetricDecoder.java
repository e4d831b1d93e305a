package pilotlight.sparkplug.edge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;
import pilotlight.api.tag.Value;
import pilotlight.foundation.text.Causes;
import pilotlight.foundation.topic.TopicDecoder;
import pilotlight.sparkplug.payload.DataType;
import pilotlight.sparkplug.payload.Metric;
import pilotlight.sparkplug.payload.MetricValues;
import pilotlight.sparkplug.payload.Payload;
import pilotlight.sparkplug.payload.Template;

/**
 * Lists metrics by group, node and device, as their messages come. It is for choosing one: unlike
 * the source, it does not put messages in order.
 */
public final class MetricDecoder implements TopicDecoder {
  private static final String NAMESPACE = "spBv1.0";

  /** The heap that births may take, and what one metric takes besides its name. */
  private static final int MOST_BYTES = 512 * 1024;

  private static final int METRIC_BYTES = 160;

  /** An edge node, or with a {@code device} one of its devices. */
  private record Sender(String group, String node, String device) {
    List<String> place() {
      return device.isEmpty()
          ? List.of(NAMESPACE, group, node)
          : List.of(NAMESPACE, group, node, device);
    }

    Map<String, ?> source(String metric) {
      Map<String, String> keys = new LinkedHashMap<>();
      keys.put("group", group);
      keys.put("node", node);
      if (!device.isEmpty()) {
        keys.put("device", device);
      }
      keys.put("metric", metric);
      return Map.of("sparkplug", keys);
    }
  }

  /** What a birth has declared. An alias that it gave twice has an empty name. */
  private static final class Birth {
    final Map<Long, String> names = new HashMap<>();
    final Map<String, DataType> types = new HashMap<>();
    int bytes;
  }

  private final Map<Sender, Birth> births = new HashMap<>();
  private int bytes;

  @Override
  public boolean decode(String delivered, byte[] payload, Consumer<Found> found) {
    // RabbitMQ delivers a dot as a slash.
    String topic = delivered.replaceFirst("^spBv1/0/", NAMESPACE + "/");
    String[] levels = topic.split("/", -1);
    if (levels.length < 4 || !levels[0].equals(NAMESPACE)) {
      return false;
    }
    // What is left are commands, which say nothing of the plant.
    Optional<Message.Topic> known = Message.Topic.of(topic);
    if (known.isPresent()) {
      Sender sender = new Sender(levels[1], levels[3], known.get().device());
      String remark;
      try {
        remark = read(sender, known.get(), Payload.read(payload), found);
      } catch (RefusedException e) {
        remark = "no Sparkplug B: " + Causes.of(e);
      }
      found.accept(Found.remark(sender.place(), remark));
    }
    return true;
  }

  /** Returns what there is to say of the sender. */
  private String read(Sender sender, Message.Topic topic, Payload payload, Consumer<Found> found) {
    if (topic.kind() == Message.Kind.NDEATH || topic.kind() == Message.Kind.DDEATH) {
      return "offline";
    }
    if (!topic.isData()) {
      forget(sender);
    }
    Birth birth = births.getOrDefault(sender, new Birth());
    boolean[] nameless = {false};
    payload.forEach(
        metric -> {
          String name = metric.name() != null ? metric.name() : birth.names.get(metric.alias());
          if (name == null || name.isEmpty()) {
            nameless[0] = true;
            return;
          }
          if (!topic.isData() && metric.alias() != null && charge(sender, birth, name)) {
            birth.names.merge(metric.alias(), name, (first, second) -> "");
          }
          report(sender, name, metric, birth, !topic.isData(), found);
        });
    return nameless[0] ? "sends aliases, whose names come with its next birth" : "";
  }

  private void report(
      Sender sender, String name, Metric metric, Birth birth, boolean born, Consumer<Found> found) {
    if (metric.historical() || name.length() > MetricAddress.LONGEST_NAME) {
      return;
    }
    if (metric.raw() instanceof Template) {
      Template.forEachMember(
          metric,
          member -> {
            if (member.name() != null) {
              report(sender, name + "/" + member.name(), member, birth, born, found);
            }
          });
      return;
    }
    if (born && charge(sender, birth, name)) {
      birth.types.put(name, metric.type());
    }
    List<String> place = new ArrayList<>(sender.place());
    place.addAll(List.of(name.split("/", -1)));
    String text = "";
    String remark = metric.quality().isGood() ? "" : metric.quality().reason();
    DataType type = birth.types.getOrDefault(name, metric.type());
    try {
      if (type == DataType.UNKNOWN && metric.needsType()) {
        remark = "its type comes with the next birth";
      } else {
        text = textOf(metric.raw(), type);
      }
    } catch (RefusedException e) {
      remark = Causes.of(e);
    }
    found.accept(new Found(place, sender.source(name), text, remark));
  }

  private static String textOf(@Nullable Object raw, DataType type) throws RefusedException {
    Value value = MetricValues.of(raw, type);
    if (value instanceof Value.Numeric numeric) {
      return numeric.number().toString();
    }
    return value instanceof Value.Flag flag
        ? Boolean.toString(flag.on())
        : ((Value.Text) value).text();
  }

  private boolean charge(Sender sender, Birth birth, String name) {
    int cost = METRIC_BYTES + name.length() + (birth.bytes == 0 ? sender.toString().length() : 0);
    if (bytes + cost > MOST_BYTES) {
      return false;
    }
    births.put(sender, birth);
    birth.bytes += cost;
    bytes += cost;
    return true;
  }

  /** An edge node's birth also voids those of its devices. */
  private void forget(Sender sender) {
    births
        .keySet()
        .removeIf(
            other ->
                other.equals(sender) || sender.equals(new Sender(other.group, other.node, "")));
    bytes = births.values().stream().mapToInt(birth -> birth.bytes).sum();
  }
}
