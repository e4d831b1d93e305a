package pilotlight.monitor.systemd;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** systemd's notification socket. It is a Unix datagram socket, which the JDK cannot open. */
record NotifySocket(String name) implements Watchdog.Supervisor {
  private static final short AF_UNIX = 1;
  private static final int SOCK_DGRAM = 2;
  private static final int MSG_DONTWAIT = 0x40;

  @Override
  public void tell(String message) throws IOException {
    // A leading @ stands for the zero byte of an abstract address.
    byte[] path = name.replaceFirst("^@", "\0").getBytes(UTF_8);
    ByteBuffer address = ByteBuffer.allocate(Short.BYTES + path.length);
    address.order(ByteOrder.nativeOrder()).putShort(AF_UNIX).put(path);
    byte[] text = message.getBytes(UTF_8);
    int socket = C.socket(AF_UNIX, SOCK_DGRAM, 0);
    if (socket < 0) {
      throw new IOException("errno " + Native.getLastError());
    }
    try {
      NativeLong length = new NativeLong(text.length);
      if (C.sendto(socket, text, length, MSG_DONTWAIT, address.array(), address.capacity())
              .longValue()
          < 0) {
        throw new IOException("errno " + Native.getLastError());
      }
    } finally {
      C.close(socket);
    }
  }

  private static final class C {
    static {
      Native.register(C.class, "c");
    }

    static native int socket(int domain, int type, int protocol);

    static native NativeLong sendto(
        int socket, byte[] data, NativeLong length, int flags, byte[] address, int addressLength);

    static native int close(int socket);
  }
}
