package pilotlight.mqtt.client;

import java.util.Optional;
import pilotlight.api.RefusedException;
import pilotlight.api.TimeSource;
import pilotlight.foundation.text.Causes;
import pilotlight.foundation.topic.TopicTap;
import pilotlight.foundation.topic.Topics;
import pilotlight.mqtt.settings.MqttSettings;

/** Lets the editor at the broker, with the node's login but without risk to its connection. */
public final class Taps implements TopicTap.Factory, AutoCloseable {
  private final BrokerClient client;
  private final SideSessions sessions;
  private final FilterTrials trials;

  /** Opens nothing yet. */
  public Taps(BrokerClient client, TimeSource time) {
    this.client = client;
    sessions = new SideSessions(client, time);
    trials = new FilterTrials(sessions, time);
  }

  @Override
  public TopicTap open(String filter) throws RefusedException, InterruptedException {
    return SessionTap.open(sessions, harmless(filter), this::isAdmin);
  }

  @Override
  public Optional<String> obstacle(String filter) {
    try {
      String expanded = harmless(filter);
      if (isAdmin(expanded)) {
        return Optional.of("admin/ topics are not shown");
      }
      if (client.follows(expanded)) {
        return Optional.empty();
      }
      return client.connection().isUp()
          ? trials.obstacle(expanded)
          : Optional.of("no connection to the broker");
    } catch (RefusedException e) {
      return Optional.of(Causes.of(e));
    }
  }

  @Override
  public void close() {
    trials.close();
  }

  /** A broker gives each message of a shared subscription to one of its members alone. */
  private String harmless(String filter) throws RefusedException {
    String expanded = Topics.filter(client.settings().expand(filter));
    if (expanded.startsWith("$share/") || expanded.startsWith("$queue/")) {
      throw new RefusedException(
          "a shared subscription would take messages away from its members. Give the plain topic.");
    }
    return expanded;
  }

  /** Nodes under another prefix are known by the verb. RabbitMQ takes dots for slashes. */
  private boolean isAdmin(String topic) {
    MqttSettings settings = client.settings();
    String levels = topic.replace('.', '/') + "/";
    return levels.contains("/admin/config/")
        || levels.contains("/admin/deploy/")
        || (levels.startsWith(settings.prefix().replace('.', '/') + "/")
            && levels.contains("/admin/"));
  }
}
