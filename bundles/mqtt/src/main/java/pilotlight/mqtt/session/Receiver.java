package pilotlight.mqtt.session;

/** Takes a session's messages, in order, on the thread that reads the socket. */
public interface Receiver {
  /** Gives a message. */
  void message(String topic, byte[] payload, boolean retained);

  /** Says that a message of this many bytes was over {@link Session#LIMIT}, and was passed over. */
  void skipped(String topic, int size);
}
