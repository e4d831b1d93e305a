package pilotlight.transport.linux.kernel;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;

/**
 * The C library, mapped directly. An ioctl request is a C {@code long}, but the kernel reads only
 * its low 32 bits; as an {@code int} it needs no conversion on the way.
 */
final class Libc {
  static {
    Native.register(Libc.class, "c");
  }

  private Libc() {}

  /** Does nothing, once the class is bound. */
  static void bind() {}

  static native int open(String path, int flags);

  static native int close(int fd);

  static native int ioctl(int fd, int request, Pointer argument);

  static native int ioctl(int fd, int request, NativeLong argument);

  static native int poll(Pointer fds, NativeLong count, int milliseconds);

  static native NativeLong read(int fd, Pointer into, NativeLong size);
}
