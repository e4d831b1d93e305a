package pilotlight.itests.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.itests.rig.Patience.eventually;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pilotlight.api.transport.Bus;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.api.transport.Signal;
import pilotlight.itests.rig.Installation;
import pilotlight.itests.rig.Plant;
import pilotlight.itests.rig.Product;
import pilotlight.itests.rig.Site;
import pilotlight.simulator.Simulator;
import pilotlight.testkit.Machine;
import pilotlight.testkit.Mosquitto;
import pilotlight.testkit.standin.Recording;
import pilotlight.testkit.standin.Replay;
import pilotlight.testkit.standin.StandIn;
import pilotlight.testkit.standin.WireEvent;

/** Three shipped examples and the cabinet board, in the packaged product on the stand-in. */
class ExamplesIT {
  private static final String DOOR = "GPIO12";
  private static final String ENTER = "GPIO13";
  private static final int HORN = 16;
  private static final DisplayWiring DISPLAY =
      new DisplayWiring(
          "main",
          Site.WIDE,
          Bus.SPI,
          new DisplayWiring.Spi("/dev/spidev0.0", 1_000_000, 0),
          Map.of(Signal.DC, "GPIO24", Signal.RESET, "GPIO25"));

  private final Site site = new Site(Installation.scratch("cabinet"));
  private final StandIn board = StandIn.create(site.root().resolve("board"));
  private final Recording record = board.recordFromStart();
  private final List<Boolean> hornChanges = new ArrayList<>();
  private final int port = Machine.freePort();
  private Plant plant;
  private Simulator chips;
  private Replay replay;

  ExamplesIT() throws Exception {}

  @Test
  void theCompressorTheFurnaceAndTheCabinetDoorWork() throws Exception {
    copy("boards/pi-cabinet/pilotlight.ssd1322-main.cfg", "pilotlight.ssd1322-main.cfg");
    copy("boards/pi-cabinet/pilotlight.gpio-main.cfg", "pilotlight.gpio-main.cfg");
    site.settings("web", "port = " + port);
    site.settings("compositor-main", "shift.pixels = 0", "pin.meister = 1234");
    board.chips().drive(DOOR, false);
    try (Simulator simulator = new Simulator();
        Mosquitto broker = new Mosquitto(site.root()).start();
        Plant connected = new Plant(broker.url(), "gw")) {
      plant = connected;
      chips = simulator;
      replay = new Replay(board, simulator, List.of(DISPLAY));
      site.broker(broker.url());
      try (Product node = Product.at(site)) {
        node.environment.putAll(board.environment());
        node.start();
        plant.awaitOnline("main");

        theCompressorShowsRunHoursAndTheRiseOfTemperatureAndGoesToItsFaults();
        aSupervisorSetsTheFurnaceWithTheEncoder();
        anOpenDoorSoundsTheHornThroughASwapUntilTheEncoderIsPressed();
        eventually(() -> assertThat(site.state().resolve("tmp/blank/plan")).exists());
      }

      blankNeedsNoFrameworkAfterAKill();
      blankKnowsTheHornOfAFileWithAnError();
    }
  }

  private void blankNeedsNoFrameworkAfterAKill() throws Exception {
    Files.delete(site.state().resolve("deploy/gpio.jar"));
    Path classes = site.root().resolve("classes");
    assertThat(blank("-Xlog:class+load:file=" + classes))
        .isEqualTo(new Product.Outcome(0, "main: output.horn off\nmain: off\n"));
    assertThat(horn()).containsExactly(false, true, false, true, false);
    assertThat(glass()).containsOnly(0);
    assertThat(classes)
        .content()
        .contains("LinuxTransport")
        .doesNotContain("FrameworkFactory", "ch.qos.logback");
  }

  private void blankKnowsTheHornOfAFileWithAnError() throws Exception {
    site.settings("gpio-main", "outptu.horn = GPIO16");
    Product.Outcome blank = blank("");
    assertThat(blank.output()).startsWith("main: output.horn off\nmain: off\n").contains("outptu");
    assertThat(blank.exit()).isOne();
  }

  private Product.Outcome blank(String javaOptions) throws Exception {
    Map<String, String> variables = new HashMap<>(board.environment());
    variables.put("PILOTLIGHT_JAVA_OPTS", javaOptions);
    return Product.commandWith(
        variables, "blank", "--config", site.config(), "--state", site.state());
  }

  private void theCompressorShowsRunHoursAndTheRiseOfTemperatureAndGoesToItsFaults()
      throws Exception {
    String message =
        """
        {"pressure": 74, "inlet": 21.5, "outlet": 83, "runtime": 44443800, "faults": %d, "state": 2}""";
    int[] expected =
        showBesideItsTwin(
            "compressor",
            """
            tags:
              pressure: {topic: twin, path: pressure, unit: bar}
              inlet: {topic: twin, path: zero}
              outlet: {topic: twin, path: zero}
              rise: {topic: twin, path: rise, unit: K}
              hours: {topic: twin, path: hours, type: text, unit: h}
              state: {topic: twin, path: state}
              faults: {topic: twin, path: zero, flags: {0: Any}}
            """,
            """
            {"pressure": 7.4, "rise": 61.5, "hours": "12345:30", "state": "Loaded", "zero": 0}""",
            Map.of("7.4", "7.5", "61.5", "61.6", "12345:30", "12345:31", "Loaded", "Loadeb"));
    eventually(
        () -> {
          plant.publish("plant/compressor", message.formatted(0));
          assertThat(glass()).isEqualTo(expected);
        });

    plant.publish("plant/compressor", message.formatted(2));
    eventually(() -> assertThat(panels()).contains("\"page\":\"faults\"", "Compressor fault"));
  }

  private void aSupervisorSetsTheFurnaceWithTheEncoder() throws Exception {
    retain("ofen/status", "{\"ist\": 842.5, \"soll\": 850, \"rezept\": 2}");
    int[] expected =
        showBesideItsTwin(
            "recipe",
            """
            tags:
              ist: {topic: twin, path: ist, type: text, unit: °C}
              soll: {topic: twin, path: soll, unit: °C, write: {topic: nowhere}}
              rezept: {topic: twin, path: rezept, map: {7: Härten}, write: {topic: nowhere}}
            """,
            "{\"ist\": \"842,5\", \"soll\": 850, \"rezept\": 7}",
            Map.of("842,5", "842,6", "850", "851", "7: Härten", "7: Härteu"));
    eventually(() -> assertThat(glass()).isEqualTo(expected));

    turnAndPress(0, 1); // The setpoint, which asks for the PIN.
    eventually(() -> assertThat(panels()).contains("\"private\":true"));
    turnAndPress(0, 1, 1, 1, 8); // 1 2 3 4 ✓
    turnAndPress(0, 0, 1, 9, 0, 1); // The setpoint, 1 2 0 0 ✓
    turnAndPress(1, 1, 1); // The recipes, the next one, yes.

    String written =
        "\"topic\":\"ofen/%s/set\",\"payload\":\"%d\",\"ok\":true,\"role\":\"meister\"";
    eventually(
        () ->
            assertThat(String.join("\n", plant.texts("pilotlight/gw/event/main")))
                .contains(written.formatted("soll", 1200), written.formatted("rezept", 3)));
  }

  private void anOpenDoorSoundsTheHornThroughASwapUntilTheEncoderIsPressed() throws Exception {
    int[] expected =
        showBesideItsTwin(
            "cabinet",
            "tags: {door: {topic: twin, map: {false: Shut}}, horn: {topic: twin}}",
            "false",
            Map.of("Shut", "Shuf"));
    eventually(() -> assertThat(glass()).isEqualTo(expected));
    turnOneDetent();
    eventually(() -> assertThat(panels()).contains("\"page\":\"alarms\""));

    board.chips().drive(DOOR, true);
    eventually(() -> assertThat(horn()).containsExactly(false, true));
    swapTheBundle();
    assertThat(horn()).containsExactly(false, true);

    eventually(this::acknowledge);
    board.chips().drive(DOOR, false);
    eventually(() -> assertThat(panels()).contains("\"alarms\":[]"));
    board.chips().drive(DOOR, true);
    eventually(() -> assertThat(horn()).containsExactly(false, true, false, true));
  }

  /**
   * Shows an example, and returns how its first page should look. That is taken from a twin: the
   * same pages, with tags that show a message as it is.
   *
   * @param otherEnds each value with another last character, which would change nothing if the
   *     value were clipped, cut short or shown as ###
   */
  private int[] showBesideItsTwin(
      String name, String tags, String message, Map<String, String> otherEnds) throws Exception {
    String example = shipped("examples/" + name + ".yaml");
    String twin = tags + example.substring(example.indexOf("\npag"));
    int[] expected = pictureOf(twin, message);
    for (Map.Entry<String, String> end : otherEnds.entrySet()) {
      int[] other =
          pictureOf(
              twin.replace(end.getKey(), end.getValue()),
              message.replace(end.getKey(), end.getValue()));
      assertThat(other).as("the end of %s", end.getKey()).isNotEqualTo(expected);
    }
    assertThat(Arrays.stream(expected).filter(pixel -> pixel != 0).count()).isGreaterThan(500);

    assertThat(plant.ask("cmd/text/main", "next")).isEqualTo("ok");
    assertThat(glass()).isNotEqualTo(expected);
    assertThat(plant.ask("set/screen/main", example)).isEqualTo("ok");
    return expected;
  }

  private int[] pictureOf(String screen, String message) throws Exception {
    retain("twin", message);
    assertThat(plant.ask("set/screen/main", screen)).isEqualTo("ok");
    assertThat(plant.ask("cmd/page/main", "home")).isEqualTo("ok");
    eventually(() -> assertThat(panels()).contains("\"tags\":{}"));
    // Its reply comes after a picture with those tags.
    assertThat(plant.ask("cmd/page/main", "home")).isEqualTo("ok");
    return glass();
  }

  private int[] glass() {
    replay.catchUp();
    return chips.panel("main").picture().pixels();
  }

  private void retain(String topic, String message) throws Exception {
    plant.publish(topic, message.getBytes(UTF_8), true);
  }

  /** Presses the encoder after each of these numbers of detents. */
  private void turnAndPress(int... detents) throws Exception {
    for (int count : detents) {
      for (int i = 0; i < count; i++) {
        turnOneDetent();
      }
      press();
    }
  }

  private void press() throws Exception {
    for (boolean high : List.of(false, true)) {
      board.chips().drive(ENTER, high);
      Thread.sleep(100); // Outlasts the debounce time.
    }
  }

  private static String shipped(String file) throws IOException {
    return Files.readString(Installation.HOME.resolve("share").resolve(file));
  }

  private void copy(String from, String file) throws IOException {
    site.write(file, shipped(from));
  }

  private void turnOneDetent() throws IOException {
    for (boolean high : List.of(false, true)) {
      board.chips().drive("GPIO20", high);
      board.chips().drive("GPIO21", high);
    }
  }

  private void swapTheBundle() throws Exception {
    Path draft = site.root().resolve("draft.jar");
    Files.write(draft, Installation.rebuilt("gpio", "9.0.0").bytes());
    Files.move(draft, site.state().resolve("deploy/gpio.jar"));
    eventually(() -> assertThat(get("/health")).contains("9.0.0", "gpio/main"));
  }

  /** May come too early: a key that is down when the successor starts does nothing. */
  private void acknowledge() throws Exception {
    press();
    assertThat(horn()).containsExactly(false, true, false);
    assertThat(panels()).contains("\"state\":\"acknowledged\"");
  }

  /** Returns each level that the horn's line has changed to. */
  private List<Boolean> horn() throws IOException {
    for (WireEvent event : record.next()) {
      Boolean level = event instanceof WireEvent.Levels lines ? lines.levels().get(HORN) : null;
      if (level != null
          && (hornChanges.isEmpty() || !level.equals(hornChanges.get(hornChanges.size() - 1)))) {
        hornChanges.add(level);
      }
    }
    return hornChanges;
  }

  private String panels() {
    return get("/api/panels");
  }

  /** Returns the answer, or why there is none yet. */
  private String get(String path) {
    try (InputStream in = URI.create("http://127.0.0.1:" + port + path).toURL().openStream()) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      return e.toString();
    }
  }
}
