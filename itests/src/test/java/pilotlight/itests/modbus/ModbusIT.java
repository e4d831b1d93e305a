package pilotlight.itests.modbus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.itests.rig.Patience.eventually;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import pilotlight.itests.rig.Installation;
import pilotlight.itests.rig.Plant;
import pilotlight.itests.rig.Product;
import pilotlight.itests.rig.Site;
import pilotlight.testkit.Machine;
import pilotlight.testkit.Mosquitto;

/** The packaged product against pymodbus, over TCP and over a pair of pseudo-terminals. */
class ModbusIT {
  private static final String PYTHON = "/usr/bin/python3";
  private static final String TAGS =
      """
        @-temp:  {modbus: {device: @, holding: 0}, type: int16, scale: 0.1, write: true}
        @-mode:  {modbus: {device: @, holding: 1}, bits: 4-7, write: true}
        @-word:  {modbus: {device: @, holding: 1}, format: hex}
        @-name:  {modbus: {device: @, holding: 2, count: 2}, type: text}
        @-none:  {modbus: {device: @, holding: 5}}
        @-volts: {modbus: {device: @, input: 0}, type: float32, order: cdab}
        @-fan:   {modbus: {device: @, coil: 0}, write: true}
        @-lamp:  {modbus: {device: @, coil: 1}, write: true}
        @-door:  {modbus: {device: @, discrete: 1}}
      """;
  private static final String OUTPUT = "  - {tag: @-lamp, when: {tag: @-mode, equals: 10}}\n";
  private static final String BUTTONS =
      """
            - {type: button, text: a, box: [0, Y, 42, 30], action: {set: @-temp, value: -7.5}}
            - {type: button, text: b, box: [42, Y, 42, 30], action: {set: @-mode, value: 3}}
            - {type: button, text: c, box: [84, Y, 42, 30], action: {set: @-fan, value: on}}
      """;

  private final Site site = new Site(Installation.scratch("modbus"));
  private final int plcPort = Machine.freePort();
  private final int webPort = Machine.freePort();
  private final Path ourEnd = site.root().resolve("gateway-tty");
  private final Path plcEnd = site.root().resolve("plc-tty");
  private final HttpClient http = HttpClient.newHttpClient();
  private final List<Process> started = new ArrayList<>();
  private Product product;
  private Plant plant;

  ModbusIT() throws Exception {}

  @AfterEach
  void stopAll() {
    started.forEach(process -> process.destroyForcibly().onExit().join());
  }

  @Test
  void readsAndWritesThroughRestartsExceptionsGarbageAndASwap() throws Exception {
    if (start(PYTHON, "-c", "import pymodbus.server, serial_asyncio").waitFor() != 0) {
      throw Machine.lacks("python3-pymodbus");
    }
    start(Machine.tool("socat"), "pty,raw,echo=0,link=" + ourEnd, "pty,raw,echo=0,link=" + plcEnd);
    eventually(() -> assertThat(plcEnd).exists());
    List<Process> plcs = startPlcs();
    Path classes = site.root().resolve("classes");
    try (Mosquitto broker = new Mosquitto(site.root()).start();
        Plant client = new Plant(broker.url(), "gw");
        Product node =
            new Product(
                site.root().resolve("log"),
                "run",
                "--shell",
                "--config",
                site.config(),
                "--state",
                site.state())) {
      plant = client;
      product = node;
      writeSite(broker);
      node.environment.put("PILOTLIGHT_JAVA_OPTS", "-Xlog:class+load:file=" + classes);
      node.start();
      eventually(() -> assertThat(state()).contains("no Modbus device \\\"tcp\\\""));
      assertThat(classes)
          .content()
          .contains("ModbusSource")
          .doesNotContain("j2mod", "jSerialComm.SerialPort");

      addDevices();
      awaitValues("-2.5", "10", "00A5", "false");
      eventually(
          () ->
              assertThat(state())
                  .contains("rtu, holding:5: the device has no such address")
                  .doesNotContain("-temp\""));
      pressAllButtons();
      awaitValues("-7.5", "3", "0035", "true");
      assertThat(plant.texts("pilotlight/gw/event/main"))
          .anyMatch(it -> it.contains("\"tag\":\"rtu-temp\",\"value\":\"-7.5\",\"ok\":true"));
      swapKeepsTheValues();
      assertThat(
              Product.command("doctor", "--config", site.config(), "--state", site.state())
                  .output())
          .contains("tcp (unit 1 at 127.0.0.1:" + plcPort + ") answers.", "it is in use");

      plcs.forEach(plc -> plc.destroyForcibly().onExit().join());
      byte[] noise = new byte[300];
      new Random(1).nextBytes(noise);
      Files.write(plcEnd, noise);
      eventually(
          () ->
              assertThat(state())
                  .contains(
                      "\"tcp-temp\":{\"quality\":\"stale\"",
                      "\"rtu-temp\":{\"quality\":\"stale\""));
      assertThat(get("/metrics")).contains("pilotlight_modbus_up{device=\"rtu\"} 0");
      startPlcs();
      awaitValues("-2.5", "10", "00A5", "false");
    }
  }

  private void writeSite(Mosquitto broker) throws Exception {
    site.broker(broker.url())
        .simulate("ssd1322", "main", Site.TOUCH)
        .settings("ft5426-main", "transport = sim")
        .settings("web", "port = " + webPort)
        .write(
            "screens/main.yaml",
            "tags:\n" + TAGS.replace("@", "tcp") + TAGS.replace("@", "rtu"),
            "outputs:\n" + OUTPUT.replace("@", "tcp") + OUTPUT.replace("@", "rtu"),
            "pages:\n  - id: main\n    widgets:",
            BUTTONS.replace("@", "tcp").replace("Y", "0"),
            BUTTONS.replace("@", "rtu").replace("Y", "32"));
  }

  private void addDevices() throws Exception {
    String more = "poll = 100ms\ntimeout = 2s\nwritable = holding:0-1, coil:0-1";
    site.settings("modbus-tcp", "url = tcp://127.0.0.1:" + plcPort, more)
        .settings("modbus-rtu", "url = rtu://" + ourEnd + "?baud=115200&parity=none", more);
  }

  private void pressAllButtons() {
    for (String device : List.of("tcp", "rtu")) {
      List<String> tags = List.of("temp", "mode", "fan");
      for (String tag : tags) {
        String sent = "\"tag\":\"" + device + "-" + tag + "\"";
        int x = 20 + 42 * tags.indexOf(tag);
        eventually(
            () -> {
              if (plant.texts("pilotlight/gw/event/main").stream()
                  .noneMatch(it -> it.contains(sent) && it.contains("\"ok\":true"))) {
                tap(x, device.equals("tcp") ? 15 : 47);
                assertThat(sent).as("has been sent").isEmpty();
              }
            });
      }
    }
  }

  private void tap(int x, int y) throws Exception {
    for (String finger : List.of("{\"x\":" + x + ",\"y\":" + y + "}", "{}")) {
      http.send(
          request("/api/panels/main/touch")
              .header("Content-Type", "application/json")
              .POST(HttpRequest.BodyPublishers.ofString(finger))
              .build(),
          HttpResponse.BodyHandlers.discarding());
      Thread.sleep(150);
    }
  }

  private void swapKeepsTheValues() throws Exception {
    int before = plant.texts("pilotlight/gw/state/main").size();
    Path draft =
        Files.write(
            site.root().resolve("draft.jar"), Installation.rebuilt("modbus", "9.0.0").bytes());
    Files.move(draft, site.state().resolve("deploy/modbus.jar"));
    eventually(() -> assertThat(plant.newest("state")).asString().contains("9.0.0"));
    eventually(
        () -> assertThat(get("/metrics")).contains("up{device=\"rtu\"} 1", "up{device=\"tcp\"} 1"));
    List<String> states = plant.texts("pilotlight/gw/state/main");
    assertThat(states.subList(before - 1, states.size())).noneMatch(it -> it.contains("-temp\""));
  }

  private void awaitValues(String temperature, String mode, String word, String fan) {
    List<String> expected =
        List.of(
            "temp +" + temperature,
            "mode +" + mode,
            "word +" + word,
            "name +PUMP",
            "volts +230.5",
            "fan +" + fan,
            "lamp +" + mode.equals("10"),
            "door +true");
    eventually(
        () -> {
          int known = product.log().length();
          product.type("tags");
          eventually(() -> assertThat(product.log().substring(known)).contains("tcp-word"));
          for (String tag : expected) {
            assertThat(product.log().substring(known))
                .containsPattern("tcp-" + tag + " +good")
                .containsPattern("rtu-" + tag + " +good");
          }
        });
  }

  private List<Process> startPlcs() throws Exception {
    Path script = Machine.checkout().resolve("itests/src/test/resources/modbus/plc.py");
    return List.of(start(PYTHON, script, "tcp", plcPort), start(PYTHON, script, "rtu", plcEnd));
  }

  private Process start(Object... command) throws Exception {
    Process process =
        new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(site.root().resolve("peers").toFile()))
            .start();
    started.add(process);
    return process;
  }

  private String state() {
    return new String(plant.newest("state/main"), UTF_8);
  }

  private String get(String route) throws Exception {
    return http.send(request(route).build(), HttpResponse.BodyHandlers.ofString()).body();
  }

  private HttpRequest.Builder request(String route) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + webPort + route));
  }
}
