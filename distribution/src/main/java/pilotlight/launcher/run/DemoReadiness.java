package pilotlight.launcher.run;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import pilotlight.api.TimeSource;
import pilotlight.foundation.time.Deadline;
import pilotlight.launcher.StartException;

/** Waits until the line that the demo prints would work: a command sent sooner is lost. */
final class DemoReadiness {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  /** A check in {@code /health}. The launcher's class path has no JSON parser. */
  private static final Pattern FAILED =
      Pattern.compile(
          "\"part\":\"(broker|settings/pilotlight\\.mqtt\\.cfg)\",\"ok\":false,"
              + "\"detail\":\"(?!connecting\")");

  private interface Condition {
    boolean holds() throws StartException;
  }

  private DemoReadiness() {}

  static void await(int mqttPort, int httpPort) throws StartException, InterruptedException {
    until("nothing listens on port " + mqttPort, () -> listens(mqttPort));
    until("nothing listens on port " + httpPort, () -> listens(httpPort));
    String[] signs = {"pilotlight/demo/status", "pilotlight/demo/state/wide"};
    Set<String> heard = ConcurrentHashMap.newKeySet();
    try (MqttClient client =
        new MqttClient("tcp://127.0.0.1:" + mqttPort, "demo-start", new MemoryPersistence())) {
      client.connect();
      try {
        for (String sign : signs) {
          client.subscribe(sign, (topic, message) -> heard.add(topic));
        }
        until("the node does not come online", () -> heard.size() == signs.length);
      } finally {
        client.disconnect(0);
      }
    } catch (MqttException e) {
      throw new StartException("the demo's broker does not answer: " + e);
    }
  }

  /** Asks the node itself, which alone has the login to a user's broker, how its first try went. */
  static void awaitConnection(int httpPort) throws StartException, InterruptedException {
    until("the broker of --url does not answer", () -> isConnected(httpPort));
  }

  private static boolean isConnected(int httpPort) throws StartException {
    String health = health(httpPort);
    if (FAILED.matcher(health).find()) {
      throw new StartException("the node cannot connect to the broker of --url. The log says why.");
    }
    return health.contains("\"part\":\"broker\",\"ok\":true");
  }

  private static String health(int httpPort) {
    try {
      URL url = URI.create("http://127.0.0.1:" + httpPort + "/health").toURL();
      HttpURLConnection health = (HttpURLConnection) url.openConnection(Proxy.NO_PROXY);
      boolean well = health.getResponseCode() == HttpURLConnection.HTTP_OK;
      try (InputStream in = well ? health.getInputStream() : health.getErrorStream()) {
        return in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
      }
    } catch (IOException notYet) {
      return "";
    }
  }

  private static void until(String otherwise, Condition ready)
      throws StartException, InterruptedException {
    Deadline deadline = new Deadline(PATIENCE, TimeSource.SYSTEM);
    while (!ready.holds()) {
      if (deadline.hasPassed()) {
        throw new StartException(otherwise + ". The log says why.");
      }
      Thread.sleep(50);
    }
  }

  private static boolean listens(int port) {
    try (Socket probe = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return probe.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }
}
