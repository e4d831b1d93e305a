package pilotlight.transport.linux.kernel;

import java.util.Arrays;

/** The errors that these devices give, in words that do not depend on the locale. */
public enum Errno {
  EPERM(1, "operation not permitted"),
  ENOENT(2, "no such file"),
  EINTR(4, "interrupted"),
  EIO(5, "input/output error"),
  ENXIO(6, "no such device or address"),
  EAGAIN(11, "try again"),
  ENOMEM(12, "out of memory"),
  EACCES(13, "permission denied"),
  EBUSY(16, "busy"),
  ENODEV(19, "no such device"),
  ENOTDIR(20, "not a folder"),
  EISDIR(21, "is a folder"),
  EINVAL(22, "invalid argument"),
  EMFILE(24, "too many open files"),
  ENOTTY(25, "not that kind of device"),
  EMSGSIZE(90, "message too long"),
  EOPNOTSUPP(95, "not supported"),
  ESHUTDOWN(108, "the device was removed"),
  ETIMEDOUT(110, "timed out"),
  EREMOTEIO(121, "no acknowledgement"),
  /** Any other. */
  UNKNOWN(0, "failed");

  private final int number;
  private final String words;

  Errno(int number, String words) {
    this.number = number;
    this.words = words;
  }

  static Errno of(int number) {
    return Arrays.stream(values()).filter(e -> e.number == number).findFirst().orElse(UNKNOWN);
  }

  /** Returns such as {@code permission denied (EACCES)}. */
  static String describe(int number) {
    Errno errno = of(number);
    return errno.words + " (" + (errno == UNKNOWN ? "errno " + number : errno.name()) + ")";
  }

  public int number() {
    return number;
  }
}
