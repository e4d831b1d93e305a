package pilotlight.mqtt.bridge;

import pilotlight.api.panel.Origin;

/**
 * A message to {@code <prefix>/<addressee>/<set, cmd or admin>/<verb>/<argument>}.
 *
 * @param addressee the node's name or a group's
 * @param argument all levels after the verb; empty if there are none
 */
record Request(
    String topic,
    String addressee,
    Origin origin,
    String verb,
    String argument,
    byte[] payload,
    boolean retained) {

  Request emptied() {
    return new Request(topic, addressee, origin, verb, argument, new byte[0], retained);
  }
}
