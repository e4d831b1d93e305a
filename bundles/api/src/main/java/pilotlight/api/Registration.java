package pilotlight.api;

/** A listener's place with a service. */
@FunctionalInterface
public interface Registration extends AutoCloseable {
  /** Ends the registration. Safe to call twice, and after the service has left. */
  @Override
  void close();
}
