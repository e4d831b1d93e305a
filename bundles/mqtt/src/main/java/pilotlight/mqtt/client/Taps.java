package pilotlight.mqtt.client;

import pilotlight.api.RefusedException;
import pilotlight.foundation.topic.TopicTap;
import pilotlight.foundation.topic.Topics;
import pilotlight.mqtt.settings.MqttSettings;

/** Opens taps with the node's login. */
public record Taps(BrokerClient client) implements TopicTap.Factory {
  @Override
  public TopicTap open(String filter) throws RefusedException, InterruptedException {
    MqttSettings settings = client.settings();
    return SessionTap.open(settings.access(), Topics.filter(settings.expand(filter)), this);
  }

  /** Nodes under another prefix are known by the verb. RabbitMQ takes dots for slashes. */
  @Override
  public boolean isAdmin(String topic) {
    MqttSettings settings = client.settings();
    String levels = settings.expand(topic).replace('.', '/') + "/";
    return levels.contains("/admin/config/")
        || levels.contains("/admin/deploy/")
        || (levels.startsWith(settings.prefix().replace('.', '/') + "/")
            && levels.contains("/admin/"));
  }
}
