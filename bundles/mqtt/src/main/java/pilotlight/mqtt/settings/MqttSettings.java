package pilotlight.mqtt.settings;

import java.util.List;

/**
 * The content of {@code pilotlight.mqtt.cfg}.
 *
 * @param groups the strongest first
 * @param admin whether the {@code admin/} topics are obeyed
 */
public record MqttSettings(
    Access access, String prefix, String node, List<String> groups, boolean admin) {

  /** Returns one of the node's own topics. */
  public String topic(String rest) {
    return topicOf(node, rest);
  }

  /** Returns a topic of a node or a group. */
  public String topicOf(String name, String rest) {
    return prefix + "/" + name + "/" + rest;
  }

  /** Tells whether a connection that was made with the other settings serves these too. */
  public boolean connectsLike(MqttSettings other) {
    return access.equals(other.access) && prefix.equals(other.prefix) && node.equals(other.node);
  }
}
