package pilotlight.itests.container;

import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.itests.rig.Patience.eventually;

import java.io.File;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import javax.inject.Inject;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleWiring;
import pilotlight.api.broker.Broker;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Point;
import pilotlight.api.health.NodeHealth;
import pilotlight.api.panel.Panel;
import pilotlight.api.simulation.SimulatedPanel;
import pilotlight.itests.rig.Meter;
import pilotlight.itests.rig.Plant;
import pilotlight.itests.rig.Site;
import pilotlight.testkit.Machine;
import pilotlight.testkit.Mosquitto;

/** Replaces bundles under three panels that show a stream of values. */
@RunWith(PaxExam.class)
public class SwapIT {
  private static final List<String> PANELS = List.of("main", "color", "old");
  private static final List<String> SWAPPABLE =
      List.of(
          "driver.ssd1322",
          "driver.ssd1351",
          "driver.ssd1325",
          "driver.core",
          "touch.ft5426",
          "compositor",
          "screen",
          "fonts",
          "tags",
          "mqtt",
          "sparkplug",
          "modbus",
          "web",
          "settings",
          "monitor",
          "deploy");
  private static final int KEPT = 0xC35A;

  /** Three of each bundle, at the least: one thread leaked by each is then more than the slack. */
  private static final int SWAPS = Integer.getInteger("swaps", SWAPPABLE.size() * 4);

  @Inject private BundleContext context;
  private final ScheduledExecutorService stream = Executors.newSingleThreadScheduledExecutor();
  private final AtomicInteger count = new AtomicInteger();
  private final List<SimulatedPanel> glasses = new ArrayList<>();
  private Container container;
  private Mosquitto broker;
  private Plant plant;

  @Configuration
  public Option[] allButTheDemo() throws IOException {
    return Exam.with("framework", "panel", "simulator", "sparkplug", "modbus", "web");
  }

  @Before
  public void showAStreamOfValues() throws Exception {
    container = new Container(context);
    broker = new Mosquitto(container.site().root()).start();
    plant = new Plant(broker.url(), "gw");
    container
        .site()
        .simulate("ssd1322", "main", Site.TOUCH)
        .simulate("ssd1351", "color", Site.COLOR)
        .simulate("ssd1325", "old", Site.LEGACY)
        .settings("ft5426-main", "transport = sim")
        .settings("web", "port = " + Machine.freePort())
        .broker(broker.url());
    plant.awaitOnline("main", "color", "old");
    for (String panel : PANELS) {
      assertThat(plant.ask("set/screen/" + panel, Meter.screen())).isEqualTo("ok");
      assertThat(plant.ask("cmd/page/" + panel, "meter")).isEqualTo("ok");
      glasses.add(container.service(SimulatedPanel.class, panel));
    }
    eventually(
        () -> {
          plant.publish("plant/kept", KEPT);
          PANELS.forEach(panel -> assertThat(stateOf(panel)).containsKey("alarms"));
          PANELS.forEach(panel -> assertThat(alarmsOf(panel)).contains("id=big"));
        });
    assertThat(plant.ask("cmd/ack/main", "")).isEqualTo("ok");
    stream.scheduleWithFixedDelay(
        () -> plant.publishIfConnected("plant/count", count.incrementAndGet()),
        0,
        40,
        TimeUnit.MILLISECONDS);
    awaitFreshValues();
  }

  @After
  public void stopTheBroker() throws Exception {
    stream.shutdownNow();
    if (broker != null) {
      plant.close();
      broker.close();
    }
  }

  @Test
  public void theOperatorNoticesNoSwap() throws Exception {
    SimulatedPanel main = glasses.get(0);
    eventually(() -> assertThat(trendOn(main)).isGreaterThan(2));
    List<String> blinks = blinks();
    String alarms = alarmsOf("main") + alarmsOf("color");
    Map<String, Integer> wrongPictures = new ConcurrentHashMap<>();

    for (String bundle : SWAPPABLE) {
      int trend = trendOn(main);
      double hours = wearHours();
      try (var watch =
          main.watch(
              () -> {
                if (Meter.kept(main.picture().pixels(), 128) != KEPT) {
                  wrongPictures.merge(bundle, 1, Integer::sum);
                }
              })) {
        container.swap(bundle);
        awaitFreshValues();
      }

      assertThat(blinks()).as(bundle).isEqualTo(blinks);
      eventually(() -> PANELS.forEach(panel -> assertThat(stateOf(panel)).containsKey("page")));
      assertThat(stateOf("main")).as(bundle).containsEntry("page", "meter");
      assertThat(stateOf("main")).as(bundle).containsEntry("screen", "node");
      assertThat(alarmsOf("main") + alarmsOf("color")).as(bundle).isEqualTo(alarms);
      assertThat(trendOn(main)).as(bundle).isGreaterThanOrEqualTo(trend - 1);
      assertThat(wearHours()).as(bundle).isGreaterThanOrEqualTo(hours);
    }
    assertThat(wrongPictures).isEmpty();
    assertThat(wearHours()).isPositive();
    main.press(0, new Point(Meter.BUTTON_X, Meter.BUTTON_Y));
    main.release(0);
    eventually(() -> assertThat(plant.texts("plant/command")).containsExactly("go"));
  }

  @Test
  public void aPanelThatNobodyTakesOverGoesDarkAndComesBack() throws Exception {
    container.bundle("driver.ssd1351").stop();
    assertThat(Meter.isLit(glasses.get(1).picture().pixels())).as("at first").isTrue();
    eventually(() -> assertThat(Meter.isLit(glasses.get(1).picture().pixels())).isFalse());

    container.bundle("compositor").stop();
    eventually(() -> assertThat(glasses).noneMatch(g -> Meter.isLit(g.picture().pixels())));

    container.bundle("driver.ssd1351").start();
    container.bundle("compositor").start();
    eventually(() -> assertThat(glasses).allMatch(g -> Meter.isLit(g.picture().pixels())));
  }

  @Test
  public void swapsLeakNothingWithOrWithoutABroker() throws Exception {
    for (String bundle : SWAPPABLE) {
      container.swap(bundle);
    }
    awaitFreshValues();
    int threads = Thread.getAllStackTraces().size();
    int descriptors = descriptors().size();
    List<String> blinks = blinks();
    List<Map.Entry<String, WeakReference<ClassLoader>>> retired = new ArrayList<>();

    int inTurn = 0;
    for (int swap = 0; swap < SWAPS; swap++) {
      if (swap == SWAPS / 2) {
        broker.kill();
      }
      String bundle = swap % 4 == 0 ? "mqtt" : SWAPPABLE.get(inTurn++ % SWAPPABLE.size());
      BundleWiring wiring = container.bundle(bundle).adapt(BundleWiring.class);
      retired.add(Map.entry(bundle, new WeakReference<>(wiring.getClassLoader())));
      container.swap(bundle);
      if (swap < SWAPS / 2) {
        eventually(() -> assertThat(container.service(Broker.class).connection().isUp()).isTrue());
      }
    }
    broker.start();
    plant.reconnect();
    awaitFreshValues();

    assertThat(blinks()).isEqualTo(blinks);
    eventually(
        () -> {
          System.gc();
          assertThat(Thread.getAllStackTraces().keySet()).hasSizeLessThanOrEqualTo(threads + 2);
          assertThat(descriptors()).hasSizeLessThanOrEqualTo(descriptors + 2);
          assertThat(retired.stream().filter(r -> r.getValue().get() != null).map(r -> r.getKey()))
              .as("bundles whose old class loader is still held")
              .isEmpty();
        });
  }

  private void awaitFreshValues() {
    int sent = count.get();
    eventually(
        () -> {
          for (SimulatedPanel glass : glasses) {
            Frame picture = glass.picture();
            assertThat(Meter.count(picture.pixels(), 128)).as(glass.name()).isGreaterThan(sent);
          }
          assertThat(container.service(NodeHealth.class).checks()).allMatch(check -> check.isOk());
        });
  }

  private List<String> blinks() {
    return glasses.stream()
        .map(SimulatedPanel::history)
        .map(h -> h.resets() + " resets, " + h.switchOffs() + " times off, " + h.protocolErrors())
        .toList();
  }

  private Map<String, Object> stateOf(String panel) {
    return container.service(Panel.class, panel).state();
  }

  private String alarmsOf(String panel) {
    return stateOf(panel).get("alarms").toString();
  }

  private double wearHours() {
    Map<?, ?> wear = (Map<?, ?>) stateOf("main").get("wear");
    return new BigDecimal(wear.get("hours").toString()).doubleValue();
  }

  private static int trendOn(SimulatedPanel panel) {
    return Meter.trendLength(panel.picture().pixels(), 128);
  }

  private static List<String> descriptors() throws IOException {
    List<String> targets = new ArrayList<>();
    for (File descriptor : new File("/proc/self/fd").listFiles()) {
      targets.add(descriptor.getCanonicalPath());
    }
    return targets.stream().sorted().toList();
  }
}
