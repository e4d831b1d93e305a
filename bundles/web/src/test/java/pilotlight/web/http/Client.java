package pilotlight.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;

/** A bare connection to the server under test, which can send any header, slowly or never. */
final class Client implements AutoCloseable {
  private final Socket socket = new Socket();

  Client(int port) throws IOException {
    socket.setReceiveBufferSize(4096);
    socket.setSoTimeout(30_000);
    socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
  }

  Client send(String text) throws IOException {
    socket.getOutputStream().write(text.replace("\n", "\r\n").getBytes(UTF_8));
    return this;
  }

  /** Reads up to and including this text, or until the server hangs up. */
  String readThrough(String end) throws IOException {
    StringBuilder text = new StringBuilder();
    try {
      while (text.indexOf(end, Math.max(0, text.length() - end.length())) < 0) {
        int next = socket.getInputStream().read();
        if (next < 0) {
          break;
        }
        text.append((char) next);
      }
    } catch (SocketException reset) {
      return text.toString();
    }
    return text.toString();
  }

  String readToEnd() throws IOException {
    return readThrough("\0");
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
