package pilotlight.foundation.topic;

import java.time.Duration;
import java.util.Optional;
import pilotlight.api.RefusedException;

/**
 * A connection to the node's broker that only listens. It is not the node's own, which a flood or a
 * forbidden filter must not disturb. For one thread.
 */
public interface TopicTap extends AutoCloseable {
  /** The most bytes of a payload that are passed on. */
  int LARGEST_PAYLOAD = 256 * 1024;

  /**
   * A message.
   *
   * @param size of the payload as it was sent
   * @param withheld why {@code payload} is left empty; empty if it is not
   */
  @SuppressWarnings("ArrayRecordComponent") // It is read once, and never compared.
  record Message(String topic, byte[] payload, int size, boolean retained, String withheld) {}

  /**
   * Returns the next message, if one comes in time. The broker waits while nobody asks.
   *
   * @throws RefusedException if the connection has ended or the broker denies the filter
   */
  Optional<Message> next(Duration patience) throws RefusedException, InterruptedException;

  @Override
  void close();

  /** The service that opens taps. Thread-safe. */
  interface Factory {
    /** Connects and subscribes. Payloads on any node's {@code admin/} topics are withheld. */
    TopicTap open(String filter) throws RefusedException, InterruptedException;

    /**
     * Tells why the node must not subscribe to a filter for a mere draft. A new filter is first
     * tried on another connection; this does not wait for that, so ask again.
     */
    Optional<String> obstacle(String filter);
  }
}
