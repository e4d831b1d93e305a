package pilotlight.compositor.loop;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import pilotlight.api.RefusedException;
import pilotlight.api.display.Display;
import pilotlight.api.display.Geometry;
import pilotlight.api.graphics.Frame;
import pilotlight.api.panel.Origin;
import pilotlight.api.touch.Touchscreen;
import pilotlight.compositor.alarm.AlarmFile;
import pilotlight.compositor.alarm.Alarms;
import pilotlight.compositor.burnin.Lighting;
import pilotlight.compositor.burnin.Policy;
import pilotlight.compositor.burnin.PolicySchema;
import pilotlight.compositor.burnin.Protection;
import pilotlight.compositor.burnin.Stage;
import pilotlight.compositor.command.Verbs;
import pilotlight.compositor.input.TouchFeed;
import pilotlight.compositor.input.TouchRouter;
import pilotlight.compositor.layer.Composer;
import pilotlight.compositor.layer.Covers;
import pilotlight.compositor.report.Journal;
import pilotlight.compositor.scene.Layout;
import pilotlight.compositor.scene.Pager;
import pilotlight.compositor.scene.Scene;
import pilotlight.compositor.source.ScreenStore;
import pilotlight.compositor.time.Presence;
import pilotlight.compositor.time.Tick;
import pilotlight.compositor.wear.WearBook;
import pilotlight.compositor.wiring.Services;

/** All that makes one panel's picture. It belongs to the loop's thread. */
final class Engine implements Verbs.Target {
  private static final Policy DEFAULTS = PolicySchema.defaults();

  /** A touch driver that is being swapped must not undo the dimming that it is the reason for. */
  private static final Duration TOUCH_GRACE = Duration.ofSeconds(10);

  private final String name;
  private final Services services;
  private final Scene.Cast cast;
  private final Output output;
  private final Path folder;
  private final Parts parts;
  private final ScreenStore screens;
  private final Composer composer;
  private final TouchFeed touches;
  private final TouchRouter router;
  private WearBook wear;
  private Scene scene;
  private String node = ScreenStore.UNNAMED_NODE;
  private Lighting lighting = new Lighting(Stage.ACTIVE, 0);
  private boolean hasTouch;
  private boolean warningsDue = true;

  /** Reads what is stored, and takes over from a predecessor if there was one. */
  Engine(Scene.Cast cast, Output output, Tick tick) {
    this.cast = cast;
    this.name = cast.panel();
    this.services = cast.services();
    this.output = output;
    long now = tick.nanos();
    Journal journal = cast.journal();
    folder = services.folders.state().resolve("panels").resolve(name);
    parts =
        new Parts(
            new Protection(policy(output.geometry()), now),
            cast.pager(),
            new Covers(),
            new AlarmFile(cast.alarms(), folder, journal, now),
            new Presence(TOUCH_GRACE));
    wear = new WearBook(folder, output.geometry().glass(), journal, now);
    Path screenFolder = services.folders.config().resolve("screens");
    screens = new ScreenStore(name, screenFolder, folder, nodeName(), journal, now);
    composer = new Composer(parts.covers(), parts.pager(), cast.alarms(), parts.protection());
    touches = new TouchFeed(services.time, cast.wake());
    router = new TouchRouter(composer, parts.covers(), parts.pager(), cast.alarms(), journal);
    Policy policy = parts.protection().policy();
    Layout layout = Layout.of(output.geometry(), policy.shift());
    scene = new Scene(Scene.Plan.of(screens.inForce(), layout, policy), cast, takeOver(now), tick);
  }

  /** Gives the waiting touches to what was on the glass, and tells whether there were any. */
  boolean deliverTouches(Tick tick) {
    boolean any = touches.deliver(router);
    if (any) {
      parts.protection().used(tick.nanos());
      parts.pager().used(tick.nanos());
    }
    return any;
  }

  /** Catches up with services, settings and files. */
  void follow(Tick tick, Optional<Display> display) {
    Geometry geometry = display.map(Display::geometry).orElse(layout().geometry());
    Policy policy = policy(geometry);
    parts.protection().configure(policy);
    Layout layout = Layout.of(geometry, policy.shift());
    if (!wear.isOf(geometry.glass())) {
      wear.save(tick.nanos());
      wear = new WearBook(folder, geometry.glass(), cast.journal(), tick.nanos());
    }
    Optional<Touchscreen> sensor = services.touchscreens.get(name);
    touches.follow(sensor, geometry);
    hasTouch = parts.touch().holds(tick, sensor.isPresent());
    if (screens.step(tick, nodeName())) {
      screenChosen(tick);
    }
    stage(layout, tick);
    scene.follow(tick);
  }

  /** Does as {@link pilotlight.api.panel.Panel#setScreen} says. */
  void setScreen(Origin origin, byte[] document, boolean restated, Tick tick)
      throws RefusedException {
    ScreenStore.InForce before = screens.inForce();
    boolean decides = screens.push(origin, document);
    if (decides && !(restated && before.equals(screens.inForce()))) {
      screenChosen(tick);
    }
    stage(layout(), tick);
  }

  /** Moves the timers on and draws. Tells whether the picture has changed. */
  boolean compose(Tick tick) {
    Covers covers = parts.covers();
    boolean fingerDown = router.isFingerDown();
    covers.expire(tick);

    if (fingerDown || scene.isBusy()) {
      parts.pager().used(tick.nanos());
    }
    if (covers.kind() != Covers.Kind.PAGE || !lighting.stage().showsContent()) {
      parts.pager().holdTimer(tick.nanos());
    }
    parts.pager().step(tick);
    cast.alarms().step(tick);
    Protection.Situation situation =
        new Protection.Situation(
            hasTouch, fingerDown, cast.alarms().awaitOperator(), covers.notice().isPresent());
    lighting = parts.protection().step(tick, situation, scene.tags());
    Optional<Frame> drawn = composer.compose(tick, scene, lighting.stage(), fingerDown);
    return output.take(drawn, layout().geometry(), lighting.isAwake());
  }

  /** Does all that can wait until the picture is out. */
  void settle(Tick tick, Optional<Display> display) {
    boolean lit = display.flatMap(Display::fault).isEmpty() && lighting.contrast() > 0;
    if (router.pictureShown(lit && lighting.stage() == Stage.ACTIVE)) {
      tick.againIn(Duration.ZERO);
    }
    display.ifPresent(
        glass -> wear.note(tick.nanos(), output.frame(), layout().geometry(), glass.emission()));
    parts.alarmFile().step(tick);
    if (warningsDue) {
      warningsDue = false;
      scene.logWarnings();
    }
  }

  /** Stores what is unsaved, lets go of all services, and leaves a note for a successor. */
  void close() {
    touches.close();
    scene.close();
    parts.alarmFile().flush();
    services.handover.leave(noteKey(), parts.handOver(scene.trends(), wear, services.time.nanos()));
  }

  Scene scene() {
    return scene;
  }

  Lighting lighting() {
    return lighting;
  }

  boolean hasTouch() {
    return hasTouch;
  }

  @Override
  public Covers covers() {
    return parts.covers();
  }

  @Override
  public Pager pager() {
    return parts.pager();
  }

  @Override
  public Protection protection() {
    return parts.protection();
  }

  @Override
  public Alarms alarms() {
    return cast.alarms();
  }

  @Override
  public AlarmFile alarmFile() {
    return parts.alarmFile();
  }

  @Override
  public WearBook wear() {
    return wear;
  }

  @Override
  public Layout layout() {
    return scene.plan().layout();
  }

  @Override
  public Frame picture() {
    return output.asSeen();
  }

  private void screenChosen(Tick tick) {
    parts.covers().uncover();
    parts.protection().used(tick.nanos());
  }

  /** Starts a new scene if anything that it is made from has changed. */
  private void stage(Layout layout, Tick tick) {
    Scene.Plan plan = Scene.Plan.of(screens.inForce(), layout, parts.protection().policy());
    if (!plan.equals(scene.plan())) {
      // The new tags are bound before the old are let go, so that their values stay.
      try (Scene old = scene) {
        scene = new Scene(plan, cast, old.trends(), tick);
      }
      warningsDue = true;
    }
  }

  private byte[] takeOver(long now) {
    Optional<byte[]> note = services.handover.take(noteKey());
    try {
      return note.isEmpty() ? new byte[0] : parts.takeOver(note.get(), wear, now);
    } catch (IOException | RefusedException | RuntimeException e) {
      cast.journal().warn("Panel " + name + " could not take all over from its predecessor: " + e);
      return new byte[0];
    }
  }

  private Policy policy(Geometry geometry) {
    return services.policies.get(name).orElse(DEFAULTS).fittedTo(geometry.size());
  }

  /** The name is remembered, so that a swap of the MQTT bundle changes nothing. */
  private String nodeName() {
    services.brokers.get(Services.ONLY).ifPresent(broker -> node = broker.connection().node());
    return node;
  }

  private String noteKey() {
    return "compositor/" + name;
  }
}
