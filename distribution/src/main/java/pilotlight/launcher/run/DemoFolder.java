package pilotlight.launcher.run;

import java.io.IOException;
import java.io.Reader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.function.UnaryOperator;
import pilotlight.api.RefusedException;
import pilotlight.foundation.command.FolderOptions;
import pilotlight.foundation.settings.SettingsEditor;
import pilotlight.launcher.files.FileTrees;

/** The demo's temporary folder. Its config is an ordinary one, which its user can read and edit. */
record DemoFolder(Path root) {
  /** The example that needs no plant, and has no control. */
  private static final String NEUTRAL_SCREEN = "gateway-status.yaml";

  /** Writes the folder for the demo's own broker and plant. */
  static DemoFolder withPlant(int mqttPort, int httpPort) throws IOException {
    DemoFolder folder = create(httpPort, UnaryOperator.identity());
    int ovenPort = freePort(List.of(mqttPort, httpPort));
    folder.write("demo", "port = " + mqttPort + "\nmodbus.port = " + ovenPort + "\n");
    folder.write(
        "modbus-oven", "url = tcp://127.0.0.1:" + ovenPort + "\nwritable = holding:0, coil:0\n");
    folder.write("mqtt", "url = tcp://127.0.0.1:" + mqttPort + "\nnode = demo\n");
    return folder;
  }

  /** Writes the folder for a user's broker, given by the keys of {@code pilotlight.mqtt.cfg}. */
  static DemoFolder onBroker(Map<String, String> broker, int httpPort)
      throws IOException, RefusedException {
    SettingsEditor settings = new SettingsEditor(new byte[0]);
    settings.set("node", "demo");
    // Two demos with one id would throw each other out.
    settings.set("client.id", "pilotlight-demo-" + Integer.toHexString(new Random().nextInt()));
    for (Map.Entry<String, String> setting : broker.entrySet()) {
      settings.set(setting.getKey(), setting.getValue());
    }
    DemoFolder folder = create(httpPort, example -> NEUTRAL_SCREEN);
    folder.write("mqtt", new String(settings.content(), StandardCharsets.UTF_8));
    return folder;
  }

  Path config() {
    return root.resolve("etc");
  }

  Path state() {
    return root.resolve("var");
  }

  void delete() {
    FileTrees.deleteQuietly(root);
  }

  /** Writes the panels and the page. {@code screens} may replace a panel's usual example. */
  private static DemoFolder create(int httpPort, UnaryOperator<String> screens) throws IOException {
    DemoFolder folder = new DemoFolder(Files.createTempDirectory("pilotlight-demo-"));
    Path share = FolderOptions.home().resolve("share");
    FileTrees.copy(share.resolve("demo"), folder.config());
    folder.write("web", "port = " + httpPort + "\n");

    Path choices = folder.config().resolve("screens.properties");
    Properties exampleOfPanel = new Properties();
    try (Reader in = Files.newBufferedReader(choices)) {
      exampleOfPanel.load(in);
    }
    Files.delete(choices);

    Path examples = share.resolve("examples");
    Path shown = Files.createDirectories(folder.config().resolve("screens"));
    for (String panel : exampleOfPanel.stringPropertyNames()) {
      String example = screens.apply(exampleOfPanel.getProperty(panel));
      Files.copy(examples.resolve(example), shown.resolve(panel + ".yaml"));
    }
    if (Files.isDirectory(examples.resolve("assets"))) {
      FileTrees.copy(examples.resolve("assets"), shown.resolve("assets"));
    }
    return folder;
  }

  private void write(String name, String settings) throws IOException {
    Files.writeString(config().resolve("pilotlight." + name + ".cfg"), settings);
  }

  private static int freePort(List<Integer> reserved) throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return reserved.contains(socket.getLocalPort()) ? freePort(reserved) : socket.getLocalPort();
    }
  }
}
