package pilotlight.transport.linux.kernel;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.io.IOException;
import java.lang.ref.Reference;
import pilotlight.transport.linux.libc.Libc;

/** An open file descriptor. Its owner must not close it while another thread is in a call. */
public final class Descriptor implements AutoCloseable {
  private static final int CLOSED = -1;

  private int fd;

  /** Takes over a descriptor that the kernel returned in a struct. */
  public Descriptor(int fd) {
    this.fd = fd;
  }

  /** Loads JNA, which everything else in this package needs. */
  public static void loadNativeCode() throws IOException {
    try {
      Libc.bind();
    } catch (LinkageError e) {
      throw new IOException(
          "transport: cannot load JNA's native code ("
              + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
              + "). It is unpacked in "
              + System.getProperty("jna.tmpdir", "the user's cache folder")
              + ", which must be writable, have room, and not be mounted noexec."
              + " Choose another folder with PILOTLIGHT_JAVA_OPTS=-Djna.tmpdir=DIR, and restart.",
          e);
    }
  }

  /**
   * Opens a device node for reading and writing. A serial port that is named by mistake must
   * neither wait for a carrier nor become the terminal whose hang-up ends this process.
   */
  public static Descriptor open(String path) throws SystemCallException {
    int flags = Abi.O_RDWR | Abi.O_CLOEXEC | Abi.O_NONBLOCK | Abi.O_NOCTTY;
    return new Descriptor(checked(Libc.open(path, flags)));
  }

  /**
   * Makes a request with a struct, again if a signal interrupts it, and returns its result.
   * Allocates nothing unless it fails.
   */
  public int ioctl(int request, Struct argument) throws SystemCallException {
    int result;
    do {
      result = call(request, argument);
    } while (wasInterrupted(result));
    return checked(result);
  }

  /** Makes a request that must not be repeated, since a part of it may have taken effect. */
  public void ioctlOnce(int request, Struct argument) throws SystemCallException {
    checked(call(request, argument));
  }

  /** Makes a request with a number. */
  public void ioctl(int request, int argument) throws SystemCallException {
    checked(Libc.ioctl(fd, request, new NativeLong(argument)));
  }

  /** Reads what there is, up to the struct's size, and returns how many bytes that was. */
  public int read(Struct into) throws SystemCallException {
    try {
      int result;
      do {
        result = Libc.read(fd, into.pointer(), new NativeLong(into.size())).intValue();
      } while (wasInterrupted(result));
      return checked(result);
    } finally {
      Reference.reachabilityFence(into);
    }
  }

  /** Closes once: a second close could hit a number that has been given out again. */
  @Override
  public void close() {
    if (fd != CLOSED) {
      Libc.close(fd);
      fd = CLOSED;
    }
  }

  private int call(int request, Struct argument) {
    try {
      return Libc.ioctl(fd, request, argument.pointer());
    } finally {
      Reference.reachabilityFence(argument);
    }
  }

  int number() {
    return fd;
  }

  static boolean wasInterrupted(int result) {
    return result < 0 && Native.getLastError() == Errno.EINTR.number();
  }

  /** The error number keeps its old value after a success, so the result comes first. */
  static int checked(int result) throws SystemCallException {
    if (result < 0) {
      throw new SystemCallException(Native.getLastError());
    }
    return result;
  }
}
