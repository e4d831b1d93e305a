package pilotlight.transport.linux.kernel;

import java.io.IOException;

/** A system call failed. Not an {@link IOException}, so that none reaches a user unexplained. */
public final class SystemCallException extends Exception {
  private final Errno errno;

  SystemCallException(int number) {
    super(Errno.describe(number));
    this.errno = Errno.of(number);
  }

  public Errno errno() {
    return errno;
  }

  /** Returns {@code setting: cannot <action>: <cause> (<errno>). <cure>} */
  public IOException explained(String setting, String action, String cure) {
    return new IOException(
        setting + ": cannot " + action + ": " + getMessage() + ". " + cure, this);
  }
}
