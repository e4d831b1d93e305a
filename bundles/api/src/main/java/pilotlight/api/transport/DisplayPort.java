package pilotlight.api.transport;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.Lock;
import org.osgi.annotation.versioning.ConsumerType;

/** The claimed wires of one display. Calls block, and need {@link #bus()} held. */
@ConsumerType
public interface DisplayPort extends AutoCloseable {
  /** How long a parked port waits for a successor. A busy process may wait for up to a minute. */
  Duration GRACE = Duration.ofSeconds(5);

  /**
   * Returns the reentrant lock of all ports that share a line or an SPI controller with this one.
   * Another panel may change a shared line whenever the lock is not held.
   */
  Lock bus();

  /** Returns the most bytes that one {@link #transfer} takes. */
  int transferLimit();

  /** Sends bytes in one SPI message. The controller's own chip select rises afterwards. */
  void transfer(byte[] bytes, int offset, int length) throws IOException;

  /**
   * Sends like {@link #transfer}, but asks that the controller's own chip select stay low until the
   * next transfer ends. Keep {@link #bus()} until then. A transport may let it rise all the same,
   * and does unless it overrides this.
   *
   * @since 1.1
   */
  default void transferAndHold(byte[] bytes, int offset, int length) throws IOException {
    transfer(bytes, offset, length);
  }

  /**
   * Drives the signals in the mask {@code signals} to their bits in {@code levels}, in one call
   * where their lines allow it. Signals that are not wired, or at that level already, cost nothing.
   */
  void set(int signals, int levels) throws IOException;

  /** Returns what a predecessor gave to {@link #park}; empty if this port was freshly claimed. */
  byte[] inheritance();

  /**
   * Ends this driver's use of the port, with every line kept at its level. If nobody opens the same
   * wiring within {@code grace}, the transport plays {@code shutdownSequence} and closes the port.
   * The time may stretch as {@link #GRACE} does.
   *
   * @param note for the successor, which finds it in {@link #inheritance()}
   */
  void park(byte[] note, Duration grace, List<WireStep> shutdownSequence);

  /** Releases the bus and the lines at once. Their levels are undefined afterwards. */
  @Override
  void close();
}
