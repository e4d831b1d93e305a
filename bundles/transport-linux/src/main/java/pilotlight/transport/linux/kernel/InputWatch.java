package pilotlight.transport.linux.kernel;

import com.sun.jna.NativeLong;
import java.time.Duration;
import pilotlight.transport.linux.kernel.Abi.Pollfd;
import pilotlight.transport.linux.libc.Libc;

/**
 * Waits for a descriptor's input. Neither interrupting a thread nor closing the descriptor ends a
 * native wait, so this also watches an eventfd that any thread may ring.
 */
public final class InputWatch implements AutoCloseable {
  private static final int BELL = Pollfd.SIZE;
  private static final NativeLong BOTH = new NativeLong(2);

  private final Descriptor bell;
  private final Struct watched = new Struct(2 * Pollfd.SIZE);
  private final Struct rings = new Struct(Long.BYTES);

  /** The input stays its owner's to close. */
  public InputWatch(Descriptor input) throws SystemCallException {
    bell = new Descriptor(Descriptor.checked(Libc.eventfd(0, Abi.EFD_CLOEXEC)));
    watched.put32(Pollfd.FD, input.number()).put16(Pollfd.EVENTS, Abi.POLLIN);
    watched.put32(BELL + Pollfd.FD, bell.number()).put16(BELL + Pollfd.EVENTS, Abi.POLLIN);
  }

  /** Waits until a read would not block; false if the time, the bell or a signal came first. */
  public boolean await(Duration timeout) throws SystemCallException {
    int milliseconds = (int) Math.max(0, Math.min(Integer.MAX_VALUE, timeout.toMillis()));
    int ready = Libc.poll(watched.pointer(), BOTH, milliseconds);
    if (Descriptor.wasInterrupted(ready) || Descriptor.checked(ready) == 0) {
      return false;
    }
    if (watched.get16(BELL + Pollfd.REVENTS) != 0) {
      bell.read(rings);
    }
    return watched.get16(Pollfd.REVENTS) != 0;
  }

  /** Ends the present wait, or else the next. Any thread may call this, even after closing. */
  public synchronized void ring() {
    Libc.eventfd_write(bell.number(), 1);
  }

  @Override
  public synchronized void close() {
    bell.close();
  }
}
