package pilotlight.mqtt.session;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import pilotlight.api.RefusedException;
import pilotlight.mqtt.settings.Endpoint;
import pilotlight.mqtt.tls.TlsSettings;

/** The bytes to and from a broker: TCP, perhaps under TLS, perhaps under a WebSocket. */
final class BrokerSocket {
  record Streams(InputStream in, OutputStream out) {}

  private @Nullable Socket tcp;
  private boolean cut;
  private volatile boolean reached;
  private volatile boolean local;

  /** Connects, and blocks until that is done or the socket is {@linkplain #cut cut}. */
  Streams open(Endpoint endpoint, TlsSettings tls) throws IOException, RefusedException {
    InetAddress[] addresses = InetAddress.getAllByName(endpoint.host());
    local = addresses[0].isLoopbackAddress();
    Socket socket = connect(addresses, endpoint.port());
    reached = true;
    socket.setTcpNoDelay(true);
    if (endpoint.isSecure()) {
      socket = tls.secure(socket, endpoint.host());
    }
    InputStream in = new BufferedInputStream(socket.getInputStream());
    if (!endpoint.isWebSocket()) {
      return new Streams(in, socket.getOutputStream());
    }
    WebSocket frames = new WebSocket(in, socket.getOutputStream(), endpoint);
    return new Streams(frames.input(), frames.output());
  }

  /** Tells whether the host has turned out to be this machine. */
  boolean isLocal() {
    return local;
  }

  /** Tells whether something has accepted the TCP connection. */
  boolean wasReached() {
    return reached;
  }

  /**
   * Closes the socket from any thread, without blocking.
   *
   * @param discard whether to drop unsent bytes, which the kernel would go on trying to deliver
   */
  synchronized void cut(boolean discard) {
    cut = true;
    try (Socket socket = tcp) {
      if (discard && socket != null && !socket.isClosed()) {
        socket.setSoLinger(true, 0);
      }
    } catch (IOException e) {
      LoggerFactory.getLogger(BrokerSocket.class).debug("Closing the socket failed.", e);
    }
  }

  /** Tries each address of the host: "localhost" has two, and a broker may listen on one. */
  private Socket connect(InetAddress[] addresses, int port) throws IOException {
    int millisEach = (int) Session.CONNECT_TIMEOUT.toMillis() / Math.min(addresses.length, 3);
    IOException first = null;
    for (InetAddress address : addresses) {
      Socket socket = fresh();
      try {
        socket.connect(new InetSocketAddress(address, port), millisEach);
        return socket;
      } catch (IOException e) {
        socket.close();
        first = first == null ? e : first;
      }
    }
    throw first == null ? new SocketException("the host has no address") : first;
  }

  private synchronized Socket fresh() throws SocketException {
    if (cut) {
      throw new SocketException("closed");
    }
    tcp = new Socket();
    return tcp;
  }
}
