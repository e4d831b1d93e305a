package pilotlight.api.broker;

/**
 * The state of the connection to the broker.
 *
 * @param node this node's name in topics
 * @param session differs for every connection that is made in this JVM; 0 while there is none
 * @param detail the broker's address or, while not connected, the reason; never a secret
 */
public record Connection(String node, long session, String detail) {
  public boolean isUp() {
    return session != 0;
  }
}
