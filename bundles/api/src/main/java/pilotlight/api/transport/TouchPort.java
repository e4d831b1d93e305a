package pilotlight.api.transport;

import java.io.IOException;
import java.time.Duration;
import org.osgi.annotation.versioning.ConsumerType;

/** The claimed wires of one touch controller. One thread uses it, and calls block. */
@ConsumerType
public interface TouchPort extends AutoCloseable {
  /** Fills {@code into} from consecutive registers, in one bus transaction. */
  void read(int register, byte[] into) throws IOException;

  /** Writes one register. */
  void write(int register, int value) throws IOException;

  /** Holds the chip in reset, or releases it. Does nothing without a reset line. */
  void holdReset(boolean held) throws IOException;

  /**
   * Waits for a falling edge of the interrupt line, and consumes all that have queued up. Needs an
   * interrupt line. Interrupting the thread may not end the wait; {@link #endWait()} does.
   *
   * @return false if no edge came
   */
  boolean awaitInterrupt(Duration timeout) throws IOException;

  /** Ends the present wait, or else the next. Any thread may call this, and it never blocks. */
  void endWait();

  /**
   * Releases the bus and the interrupt line, and keeps reset high for a successor for {@link
   * DisplayPort#GRACE}. A released line may float, which would reset the chip.
   *
   * @since 1.1
   */
  default void park() {
    close();
  }

  @Override
  void close();
}
