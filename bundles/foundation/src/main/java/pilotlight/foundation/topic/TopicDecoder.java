package pilotlight.foundation.topic;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import pilotlight.api.RefusedException;
import pilotlight.api.tag.TagAddress;

/** Tells what tags could read from the messages of a protocol on top of MQTT. For one thread. */
public interface TopicDecoder {
  /**
   * A value that a source gives, or a remark on a place that has none.
   *
   * @param place its names in a tree, from the root down
   * @param source the keys by which a tag names it; none if a tag cannot
   * @param text the value, which may be JSON
   */
  record Found(List<String> place, Map<String, ?> source, String text, String remark) {
    /** Returns a remark alone. */
    public static Found remark(List<String> place, String remark) {
      return new Found(place, Map.of(), "", remark);
    }
  }

  /** An address that only listens, and the filter that the node subscribes to for it. */
  record Listening(TagAddress address, String filter) {}

  /** Reads the next message. Returns false if its topic is not of this protocol. */
  boolean decode(String topic, byte[] payload, Consumer<Found> found);

  /** The service that makes decoders, which may remember a bounded amount of earlier messages. */
  interface Factory {
    TopicDecoder newDecoder();

    /** Returns how to follow an address without ever publishing, if it is of this protocol. */
    Optional<Listening> listenTo(TagAddress address) throws RefusedException;
  }
}
