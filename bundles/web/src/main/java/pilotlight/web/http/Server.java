package pilotlight.web.http;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.Map;

/** A listening server. */
public final class Server implements AutoCloseable {
  private static final int MOST_CONNECTIONS = 64;

  /** The JDK takes these only from system properties, once. A user's own values stay. */
  private static final Map<String, String> JDK_SETTINGS =
      Map.of(
          "jdk.httpserver.maxConnections", Integer.toString(MOST_CONNECTIONS),
          "sun.net.httpserver.maxReqHeaderSize", "32768",
          "sun.net.httpserver.nodelay", "true");

  private final HttpServer http;
  private final Workers workers;

  /**
   * Starts listening.
   *
   * @param patience how long a client may take to send a request, or to take an answer or event
   */
  public Server(Access access, Routes routes, Duration patience) throws IOException {
    JDK_SETTINGS.forEach(System.getProperties()::putIfAbsent);
    // The JDK's server leaks a descriptor each time that it cannot bind, and we try without end.
    try (ServerSocket trial = new ServerSocket()) {
      trial.bind(access.address());
    }
    http = HttpServer.create(access.address(), MOST_CONNECTIONS);
    workers = new Workers(MOST_CONNECTIONS, patience);
    http.setExecutor(workers);
    http.createContext("/", new Dispatcher(access, routes, workers));
    http.start();
  }

  /** Drops every connection, frees the port and ends the threads. */
  @Override
  public void close() {
    http.stop(0);
    workers.close();
  }
}
