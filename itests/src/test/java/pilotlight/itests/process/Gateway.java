package pilotlight.itests.process;

import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.itests.rig.Patience.eventually;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import pilotlight.api.RefusedException;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Point;
import pilotlight.api.simulation.SimulatedPanel.History;
import pilotlight.api.transport.Bus;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.api.transport.Signal;
import pilotlight.api.transport.TouchWiring;
import pilotlight.foundation.json.Json;
import pilotlight.itests.rig.Installation;
import pilotlight.itests.rig.Meter;
import pilotlight.itests.rig.Plant;
import pilotlight.itests.rig.Product;
import pilotlight.itests.rig.Site;
import pilotlight.monitor.status.StatusSocket;
import pilotlight.monitor.status.StatusText;
import pilotlight.simulator.Simulator;
import pilotlight.testkit.Mosquitto;
import pilotlight.testkit.standin.Fingers;
import pilotlight.testkit.standin.Replay;
import pilotlight.testkit.standin.StandIn;

/**
 * The packaged product on its Linux transport, with Mosquitto on one side and, on the other, three
 * chips that are emulated from the bytes that reach the C stand-in.
 */
final class Gateway implements AutoCloseable {
  static final List<String> PANELS = List.of("main", "wide", "color");

  /** A picture that stays where, and as bright as, it is however long a test takes. */
  static final String STEADY = "shift.pixels = 0\nidle.dim = never";

  final Site site;
  final StandIn standIn;
  final Mosquitto broker;
  final Plant plant;
  final Product product;
  final Fingers fingers;

  private final Simulator chips = new Simulator();
  private final List<DisplayWiring> wirings = new ArrayList<>();
  private final Replay replay;
  private int count;

  Gateway(String name) throws Exception {
    site = new Site(Installation.scratch(name));
    standIn = StandIn.create(site.root().resolve("standin"));
    wire("ssd1322", "main", Site.TOUCH, "0.0", 20);
    wire("ssd1322", "wide", Site.WIDE, "0.1", 22);
    wire("ssd1351", "color", Site.COLOR, "1.0", 24);
    replay = new Replay(standIn, chips, wirings);
    site.settings("ft5426-main", "i2c.device = /dev/i2c-1", "gpio.int = GPIO17");
    TouchWiring touch = new TouchWiring("main", "/dev/i2c-1", 0x38, "GPIO17", null);
    fingers = new Fingers(standIn, touch, chips, chips.panel("main"));
    broker = new Mosquitto(site.root()).start();
    site.broker(broker.url(), "admin = true");
    plant = new Plant(broker.url(), "gw");
    product = Product.at(site);
    product.environment.putAll(standIn.environment());
  }

  /** Starts the product and waits until all its parts are well. */
  Gateway start() throws Exception {
    plant.forget();
    product.start();
    awaitHealth();
    return this;
  }

  void awaitHealth() {
    plant.awaitOnline("main", "wide", "color");
    eventually(
        () -> {
          assertThat(plant.json("state")).containsEntry("health", "ok");
          assertThat(plant.newest("state")).asString().contains("touch/main", "panel/color");
        });
  }

  /** Pushes the {@link Meter} to all panels. */
  Gateway showMeter() throws Exception {
    for (String panel : PANELS) {
      assertThat(plant.ask("set/screen/" + panel, Meter.screen())).isEqualTo("ok");
    }
    turnToMeter();
    return this;
  }

  void turnToMeter() throws Exception {
    for (String panel : PANELS) {
      assertThat(plant.ask("cmd/page/" + panel, "meter")).isEqualTo("ok");
    }
  }

  /** Publishes one new value, retained. */
  void publishNewValue() throws Exception {
    count = count % 0xFFFF + 1;
    plant.publish("plant/count", Integer.toString(count).getBytes(), true);
  }

  int newestValue() {
    return count;
  }

  /** Waits until every glass shows the newest value. */
  void awaitNewestValue() {
    eventually(
        () -> {
          for (String panel : PANELS) {
            Frame glass = picture(panel);
            assertThat(Meter.count(glass.pixels(), glass.size().width()))
                .as(panel)
                .isEqualTo(count);
          }
        });
  }

  /** Publishes a new value and waits until every glass shows it. */
  void followsValues() throws Exception {
    publishNewValue();
    awaitNewestValue();
  }

  void pressGo() throws IOException {
    fingers.tap(new Point(Meter.BUTTON_X, Meter.BUTTON_Y));
  }

  Frame picture(String panel) {
    replay.catchUp();
    return chips.panel(panel).picture();
  }

  boolean isLit(String panel) {
    replay.catchUp();
    return chips.panel(panel).isLit();
  }

  History history(String panel) {
    replay.catchUp();
    return chips.panel(panel).history();
  }

  Product.Outcome status() throws IOException, InterruptedException {
    return Product.command("status", "--state", site.state());
  }

  /**
   * Waits until {@code pilotlight status} prints a text that passes, and returns that run. Each run
   * is a JVM, so there is none until the node's report would pass.
   */
  Product.Outcome awaitStatus(Consumer<String> assertions) {
    AtomicReference<Product.Outcome> run = new AtomicReference<>();
    eventually(
        () -> {
          assertions.accept(report());
          run.set(status());
          assertions.accept(run.get().output());
        });
    return run.get();
  }

  /** Returns the version of a bundle, as {@code state} gives it; null while the monitor is away. */
  Object versionOf(String bundle) throws Exception {
    return plant.json("state").get("bundles") instanceof Map<?, ?> all ? all.get(bundle) : null;
  }

  @Override
  public void close() throws Exception {
    try (broker;
        plant;
        chips) {
      product.close();
    }
  }

  private String report() {
    try {
      return StatusText.of(Json.object(StatusSocket.ask(site.state())));
    } catch (IOException | RefusedException e) {
      throw new AssertionError("the node gives no report", e);
    }
  }

  private void wire(String controller, String panel, String model, String device, int line)
      throws IOException {
    String node = "/dev/spidev" + device;
    String dc = "/dev/gpiochip0:" + line;
    String reset = "GPIO" + (line + 1);
    site.settings(
        controller + "-" + panel,
        "model = " + model,
        "spi.device = " + node,
        "gpio.dc = " + dc,
        "gpio.reset = " + reset);
    site.settings("compositor-" + panel, STEADY);
    wirings.add(
        new DisplayWiring(
            panel,
            model,
            Bus.SPI,
            new DisplayWiring.Spi(node, 1_000_000, 0),
            Map.of(Signal.DC, dc, Signal.RESET, reset)));
  }
}
