package pilotlight.launcher.run;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pilotlight.api.RefusedException;
import pilotlight.foundation.command.BrokerLogin;
import pilotlight.foundation.node.PlantTrial;
import pilotlight.launcher.Node;
import pilotlight.launcher.StartException;

/** {@code pilotlight demo}. */
@Command(
    name = "demo",
    description =
        "Runs simulated panels and the web page, with a simulated plant or, with --url, on your broker.",
    footer = {"pilotlight demo --http-port 8081", "pilotlight demo --url tcp://broker"},
    mixinStandardHelpOptions = true)
public final class DemoCommand implements Callable<Integer> {
  private static final int MQTT_PORT = 1883;

  @Option(names = "--mqtt-port", paramLabel = "N", description = "Default: 1883.")
  private @Nullable Integer mqttPort;

  @Option(names = "--http-port", paramLabel = "N", description = "Default: 8080.")
  private int httpPort = 8080;

  @Mixin private final BrokerLogin login = new BrokerLogin();
  @Mixin private final NodeOptions options = new NodeOptions();

  @Override
  public Integer call() throws InterruptedException {
    try {
      requireFree(httpPort, "--http-port");
      Map<String, String> broker = login.settings();
      (broker.isEmpty() ? runWithPlant() : runOn(broker)).awaitStop();
      return 0;
    } catch (StartException | RefusedException | IOException e) {
      System.err.println("pilotlight: " + (e instanceof IOException ? e : e.getMessage()));
      return 1;
    }
  }

  private Node runWithPlant() throws StartException, IOException, InterruptedException {
    int port = Objects.requireNonNullElse(mqttPort, MQTT_PORT);
    requireFree(port, "--mqtt-port");
    if (port == httpPort) {
      throw new StartException("--mqtt-port and --http-port must differ.");
    }
    DemoFolder folder = DemoFolder.withPlant(port, httpPort);
    Node node = options.start(folder.config(), folder.state(), folder::delete, "demo");
    DemoReadiness.await(port, httpPort);
    announce(
        folder,
        "Try:  mosquitto_pub -h 127.0.0.1 -p %s -t pilotlight/demo/cmd/text/wide -m 'Hello'"
            .formatted(port));
    return node;
  }

  private Node runOn(Map<String, String> broker)
      throws StartException, RefusedException, IOException, InterruptedException {
    if (!broker.containsKey("url")) {
      throw new StartException("the options of a broker need --url. The demo's own takes none.");
    }
    if (mqttPort != null) {
      throw new StartException("--mqtt-port is for the demo's own broker. Put the port in --url.");
    }
    DemoFolder folder = DemoFolder.onBroker(broker, httpPort);
    PlantTrial.begin();
    Node node = options.start(folder.config(), folder.state(), folder::delete);
    DemoReadiness.awaitConnection(httpPort);
    announce(
        folder,
        "Open the editor there, and browse your topics. Only a pressed control writes to the plant.");
    return node;
  }

  private void announce(DemoFolder folder, String advice) {
    System.out.print(
        """

        Three simulated panels are live at  http://127.0.0.1:%s/
        %s
        Their settings and screens are in %s; edits apply live.
        Ctrl-C stops the demo and removes that folder.

        """
            .formatted(httpPort, advice, folder.config()));
  }

  private static void requireFree(int port, String option) throws StartException {
    if (port < 1 || port > 0xFFFF) {
      throw new StartException(option + ": expected a port from 1 to 65535, not " + port + ".");
    }
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
    } catch (IOException e) {
      throw new StartException(
          "cannot listen on port %s: %s. Choose another port with %s."
              .formatted(port, e.getMessage(), option));
    }
  }
}
