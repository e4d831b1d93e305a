package pilotlight.monitor.systemd;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Function;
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
    int socket = call("socket", AF_UNIX, SOCK_DGRAM, 0);
    try {
      NativeLong length = new NativeLong(text.length);
      call("sendto", socket, text, length, MSG_DONTWAIT, address.array(), address.capacity());
    } finally {
      call("close", socket);
    }
  }

  /** Calls by name: JNA would hold a class with native methods for ever, and so this bundle. */
  private static int call(String function, Object... arguments) throws IOException {
    int result = Function.getFunction("c", function).invokeInt(arguments);
    if (result < 0) {
      throw new IOException(function + " gives errno " + Native.getLastError());
    }
    return result;
  }
}
