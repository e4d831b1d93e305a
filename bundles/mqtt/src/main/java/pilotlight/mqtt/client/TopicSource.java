package pilotlight.mqtt.client;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import pilotlight.api.RefusedException;
import pilotlight.api.Registration;
import pilotlight.api.broker.Subscriber;
import pilotlight.api.tag.TagSink;
import pilotlight.api.tag.TagSource;
import pilotlight.api.tag.TagWrite;
import pilotlight.foundation.topic.Topics;
import pilotlight.mqtt.settings.MqttSettings;

/** Feeds tags from plain topics. Wildcards are refused: they would mix values in one tag. */
public record TopicSource(BrokerClient broker) implements TagSource {
  @Override
  public Registration follow(Map<String, String> parameters, TagSink sink) throws RefusedException {
    String topic = Topics.name(parameters.getOrDefault("topic", ""));
    if (carriesSettings(topic)) {
      throw new RefusedException("no tag reads admin/config, since it may hold secrets.");
    }
    return broker.subscribe(topic, new SinkSubscriber(sink));
  }

  @Override
  public CompletionStage<Void> write(Map<String, String> parameters, TagWrite write) {
    return broker.publish(
        parameters.getOrDefault("topic", ""),
        write.bytes().orElseGet(() -> write.text().getBytes(StandardCharsets.UTF_8)),
        Boolean.parseBoolean(parameters.get("retain")));
  }

  /** Who may send a screen must not learn the passwords that are sent to this node or another. */
  private boolean carriesSettings(String topic) {
    MqttSettings settings = broker.settings();
    // RabbitMQ takes dots for slashes, also those in a node's name.
    String levels = settings.expand(topic).replace('.', '/');
    return levels.startsWith(settings.prefix().replace('.', '/') + "/")
        && levels.contains("/admin/config/");
  }

  private record SinkSubscriber(TagSink sink) implements Subscriber {
    @Override
    public void message(String topic, byte[] payload, boolean retained) {
      sink.payload(payload, retained);
    }

    @Override
    public void lost(String reason) {
      sink.lost(reason);
    }

    @Override
    public void refused(String reason) {
      sink.bad(reason);
    }
  }
}
