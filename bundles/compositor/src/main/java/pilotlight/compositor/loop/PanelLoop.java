package pilotlight.compositor.loop;

import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;
import pilotlight.api.display.Display;
import pilotlight.api.display.Geometry;
import pilotlight.api.graphics.Frame;
import pilotlight.api.health.Check;
import pilotlight.api.health.Metric;
import pilotlight.api.health.Probe;
import pilotlight.api.panel.Origin;
import pilotlight.api.panel.Panel;
import pilotlight.api.panel.Picture;
import pilotlight.compositor.alarm.Alarms;
import pilotlight.compositor.burnin.PolicySchema;
import pilotlight.compositor.command.Action;
import pilotlight.compositor.command.Inbox;
import pilotlight.compositor.command.Verbs;
import pilotlight.compositor.report.Journal;
import pilotlight.compositor.scene.Pager;
import pilotlight.compositor.scene.Scene;
import pilotlight.compositor.time.Pace;
import pilotlight.compositor.time.Tick;
import pilotlight.compositor.wiring.Services;
import pilotlight.foundation.settings.SettingsName;
import pilotlight.screen.model.Limits;

/**
 * One panel. It has no thread of its own: one thread calls {@link #step} and in the end {@link
 * #close}, and all else may be called by any.
 */
public final class PanelLoop implements Panel, Probe, AutoCloseable {
  /** Well within {@link Display#LIFELINE}; also how soon an edited file is noticed. */
  private static final Duration HEARTBEAT = Duration.ofSeconds(1);

  private static final Duration STALLED_AFTER = Duration.ofSeconds(10);

  /** How long the first picture waits for settings and tags that are about to arrive. */
  private static final Duration START_PATIENCE = Duration.ofSeconds(2);

  /** A change is drawn at once, and only a flood is held to this rate. */
  private static final Duration FLOOD_INTERVAL = Duration.ofMillis(16);

  private static final int BURST = 50;

  private final Scene.Cast cast;
  private final Services services;
  private final Journal journal;
  private final Inbox inbox;
  private final Output output;
  private final StateKeeper keeper;
  private final Meters meters;
  private final Pace pace;

  private final long createdAt;
  private @Nullable Engine engine;
  private int followedEdition = -1;
  private long followedAt;
  private Duration followAgain = Duration.ZERO;
  private volatile String screenText = "";
  private volatile long progressedAt;

  /** Prepares a panel. It runs {@code wake}, on any thread, when a step is wanted early. */
  public PanelLoop(String name, Geometry geometry, Services services, Runnable wake) {
    this.services = services;
    createdAt = services.time.nanos();
    progressedAt = createdAt;
    journal = new Journal(name, services.time);
    meters = new Meters(name, services.time);
    inbox = new Inbox(services.time, journal, wake);
    output = new Output(geometry);
    keeper = new StateKeeper(geometry, journal);
    pace = new Pace(FLOOD_INTERVAL, BURST, createdAt);

    Alarms alarms = new Alarms(journal, services.time);
    Pager pager = new Pager(journal);
    cast = new Scene.Cast(name, services, alarms, pager, journal, meters::valueArrived, wake);
  }

  /** Does all that is due, and returns the time until more is. */
  public Duration step() {
    Tick tick = new Tick(services.time, HEARTBEAT);
    if (engine == null && (isAllThere() || tick.hasPassed(START_PATIENCE, createdAt))) {
      engine = new Engine(cast, output, tick);
    }
    if (engine != null && pace.allows(tick)) {
      try {
        run(engine, tick);
      } finally {
        inbox.reply();
      }
    }
    return tick.untilNext().minusNanos(services.time.nanos() - tick.nanos());
  }

  /** Refuses what waits, stores what is unsaved, and leaves a note for a successor. */
  @Override
  public void close() {
    inbox.close();
    if (engine != null) {
      engine.close();
      tell(journal.takeEvents());
    }
  }

  @Override
  public String name() {
    return cast.panel();
  }

  @Override
  public Geometry geometry() {
    return output.geometry();
  }

  @Override
  public CompletionStage<Optional<Picture>> command(String verb, byte[] payload) {
    try {
      Verbs.Verb known = Verbs.admit(verb, payload);
      return inbox.submit(verb, payload.length, tick -> known.apply(running(), payload, tick));
    } catch (RefusedException e) {
      return CompletableFuture.failedStage(e);
    }
  }

  @Override
  public CompletionStage<Void> setScreen(Origin origin, byte[] document) {
    return submitScreen(origin, document, false);
  }

  @Override
  public CompletionStage<Void> restateScreen(Origin origin, byte[] document) {
    return submitScreen(origin, document, true);
  }

  @Override
  public String screenText() {
    return screenText;
  }

  @Override
  public Frame picture() {
    return output.asSeen();
  }

  @Override
  public Map<String, Object> state() {
    return keeper.state();
  }

  @Override
  public List<Check> checks() {
    String part = "panel/" + name();
    if (services.time.nanos() - progressedAt > STALLED_AFTER.toNanos()) {
      String detail = "its loop has made no progress for " + STALLED_AFTER.toSeconds() + "s";
      return List.of(new Check(part, Check.Status.STALLED, detail));
    }
    List<String> faults = ownFaults();
    return List.of(
        faults.isEmpty()
            ? new Check(part, Check.Status.OK, "running")
            : new Check(part, Check.Status.FAULT, String.join("\n", faults)));
  }

  @Override
  public List<Metric> metrics() {
    return meters.metrics(keeper.wear(), cast.alarms().listed());
  }

  private void run(Engine panel, Tick tick) {
    int edition = services.edition();
    Optional<Display> display = services.displays.get(name());
    boolean touched = panel.deliverTouches(tick);
    // A value on its way to the glass does not wait for a look at services and files.
    if (edition != followedEdition || tick.hasPassed(followAgain, followedAt)) {
      Tick own = tick.fork(HEARTBEAT);
      panel.follow(own, display);
      followedEdition = edition;
      followedAt = tick.nanos();
      followAgain = own.untilNext();
      tick.againIn(followAgain);
    }
    boolean asked = inbox.apply(tick);
    boolean valuesCame = meters.drawingBegins();
    boolean changed = panel.compose(tick);
    if (display.isEmpty()) {
      output.forgetDisplay();
    } else if (output.send(display.get(), panel.lighting(), panel.protection().policy())) {
      meters.frameSent();
    }
    // Only a step that got this far vouches for the picture.
    display.ifPresent(Display::keepAlive);
    progressedAt = services.time.nanos();
    panel.settle(tick, display);
    inbox.finish();
    screenText = panel.scene().plan().inForce().screen().text();
    if (changed) {
      services.observers.tell(observer -> observer.pictureChanged(name()));
    }
    List<Map<String, Object>> events = journal.takeEvents();
    List<String> faults = new ArrayList<>(ownFaults());
    display.flatMap(Display::fault).ifPresent(faults::add);
    if (valuesCame) {
      keeper.doubt();
    }
    if (keeper.update(tick, panel, faults, touched || asked || !events.isEmpty())) {
      services.observers.tell(observer -> observer.stateChanged(name()));
    }
    tell(events);
  }

  private CompletionStage<Void> submitScreen(Origin origin, byte[] sent, boolean restated) {
    // Enough for the refusal, however large it is.
    byte[] document = Arrays.copyOf(sent, Math.min(sent.length, Limits.DOCUMENT_BYTES + 1));
    Action action =
        tick -> {
          running().setScreen(origin, document, restated, tick);
          return Action.Answer.DONE;
        };
    CompletableFuture<Void> done = new CompletableFuture<>();
    // Not thenApply, which would wrap the refusal in a CompletionException.
    inbox
        .submit(origin == Origin.NODE ? "screen" : "group screen", document.length, action)
        .whenComplete(
            (none, failure) -> {
              if (failure == null) {
                done.complete(null);
              } else {
                done.completeExceptionally(failure);
              }
            });
    return done;
  }

  /** Drawing without the settings or the tags would flash a picture that is not meant. */
  private boolean isAllThere() {
    String settingsFile = new SettingsName(PolicySchema.PID, name()).fileName();
    return services.tags.get(Services.ONLY).isPresent()
        && (services.policies.get(name()).isPresent()
            || !Files.exists(services.folders.config().resolve(settingsFile)));
  }

  private List<String> ownFaults() {
    List<String> faults = new ArrayList<>(journal.faults());
    faults.addAll(services.assets.faults());
    if (Collections.frequency(services.displays.names(), name()) > 1) {
      faults.add("Two drivers have settings for panel " + name() + ". Remove or rename one file.");
    }
    return faults;
  }

  private Engine running() {
    return Objects.requireNonNull(engine);
  }

  private void tell(List<Map<String, Object>> events) {
    events.forEach(event -> services.observers.event(name(), event));
  }
}
