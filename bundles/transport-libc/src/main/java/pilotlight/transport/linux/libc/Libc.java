package pilotlight.transport.linux.libc;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;

/**
 * The C library, mapped directly. An ioctl request is a C {@code long}, but the kernel reads only
 * its low 32 bits; as an {@code int} it needs no conversion on the way.
 */
public final class Libc {
  static {
    Native.register(Libc.class, "c");
  }

  private Libc() {}

  /** Does nothing, once the class is bound. */
  public static void bind() {}

  public static native int open(String path, int flags);

  public static native int close(int fd);

  public static native int ioctl(int fd, int request, Pointer argument);

  public static native int ioctl(int fd, int request, NativeLong argument);

  public static native int eventfd(int count, int flags);

  public static native int eventfd_write(int fd, long count);

  public static native int poll(Pointer fds, NativeLong count, int milliseconds);

  public static native NativeLong read(int fd, Pointer into, NativeLong size);
}
