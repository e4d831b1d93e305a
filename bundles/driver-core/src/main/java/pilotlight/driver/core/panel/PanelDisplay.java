package pilotlight.driver.core.panel;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pilotlight.api.TimeSource;
import pilotlight.api.display.ControllerFunction;
import pilotlight.api.display.Display;
import pilotlight.api.display.Emission;
import pilotlight.api.display.Geometry;
import pilotlight.api.graphics.Frame;
import pilotlight.api.health.Check;
import pilotlight.api.health.Metric;
import pilotlight.api.health.Probe;
import pilotlight.api.transport.DisplayPort;
import pilotlight.api.transport.Transport;
import pilotlight.driver.core.link.ControllerLink;
import pilotlight.driver.core.link.RamImage;
import pilotlight.driver.core.link.Sleeper;
import pilotlight.driver.core.settings.DisplaySettings;
import pilotlight.foundation.time.Deadline;

/**
 * A display, without a framework or a thread. Every call records a request and then brings the
 * controller in line with all requests; {@link #tick()} does the same as time passes. Whoever holds
 * this object's monitor owns the controller, and the methods that promise not to block do without.
 */
public final class PanelDisplay implements Display, Probe {
  private static final long LIFELINE_NANOS = LIFELINE.toNanos();

  /** Ten times what the largest frame takes at the slowest clock that settings allow. */
  private static final Duration STALL = Duration.ofSeconds(45);

  private final String panel;
  private final TimeSource time;
  private final Runnable tickSoon;
  private final Counters counters = new Counters();
  private final RequestedState requested;
  private final Connection connection;
  private final Lifeline lifeline;
  private final Deadline stall;
  private final Consumer<Note> onTakeOver = this::inherit;

  private long healedAt;
  private boolean ended;

  /** Whether the picture is one that a caller gave, and so can vouch for. */
  private volatile boolean pictured;

  private volatile boolean lit;
  private volatile boolean secret;
  private volatile boolean busy;

  /**
   * Makes a display that waits for a transport.
   *
   * @param tickSoon asks for a {@link #tick()} earlier than the last one said; it must not block
   */
  public PanelDisplay(
      DisplaySettings settings, TimeSource time, Sleeper sleeper, Runnable tickSoon) {
    this.panel = settings.panel();
    this.time = time;
    this.tickSoon = tickSoon;
    requested = new RequestedState(settings);
    connection = new Connection(time, sleeper, counters);
    lifeline = new Lifeline(time);
    stall = new Deadline(STALL, time);
    healedAt = time.nanos();
  }

  /** Takes the settings and their transport, if it is there. Only new wiring costs a restart. */
  public synchronized void configure(DisplaySettings settings, @Nullable Transport transport) {
    if (!connection.uses(transport) || !settings.wiring().equals(requested.settings().wiring())) {
      connection.restart(transport);
      lit = false;
    }
    if (!settings.equals(requested.settings())) {
      requested.configure(settings);
      pictured = requested.painter().image().isFilled();
      invalidate();
    }
    tickSoon.run();
  }

  /** Retries, heals and watches the lifeline. Returns the time until that is due again. */
  public synchronized Duration tick() {
    long refresh = requested.settings().timing().refresh().toNanos();
    if (refresh > 0 && time.nanos() - healedAt >= refresh) {
      invalidate();
    }
    try {
      update();
    } catch (IOException reported) {
      return ended ? LIFELINE : Duration.ofNanos(Math.max(0, connection.nanosToRetry()));
    }
    long now = time.nanos();
    // A frame may light the glass at any moment, so never sleep past a lifeline.
    long due = lit ? lifeline.left(true) : LIFELINE_NANOS;
    return Duration.ofNanos(
        Math.max(0, refresh > 0 ? Math.min(due, healedAt + refresh - now) : due));
  }

  /** Notes a swap, around which the lifeline allows for a slow machine. Never blocks. */
  public void bundlesChanged() {
    lifeline.bundlesChanged();
  }

  /** Ends, and leaves the picture for a successor. It goes dark if none comes in time. */
  public synchronized void park() {
    long now = time.nanos();
    // An inherited picture gets no new lease, or a driver that keeps failing would freeze it.
    long until = pictured || !lit ? now + DisplayPort.GRACE.toNanos() : lifeline.endsAt();
    byte[] note = requested.note(lit, until).bytes();
    connection.end(link -> link.park(note, Duration.ofNanos(Math.max(0, until - now))));
    close();
  }

  /** Ends, and switches the module off. */
  public synchronized void close() {
    connection.restart(null);
    ended = true;
    lit = false;
  }

  @Override
  public synchronized void show(Frame frame) throws IOException {
    RamImage image = requested.painter().image();
    if (!image.fits(frame)) {
      throw new IOException(
          "the frame is " + frame.size() + ", but the display is " + geometry().size());
    }
    image.put(frame);
    pictured = true;
    lifeline.renew();
    boolean changed = requested.painter().hasChanges();
    update();
    if (changed && !secret) {
      counters.frames.increment();
    }
  }

  @Override
  public void keepAlive() {
    if (pictured && lifeline.renew()) {
      tickSoon.run();
    }
  }

  @Override
  public synchronized void setContrast(double fraction) throws IOException {
    requested.setContrast(fraction);
    update();
  }

  @Override
  public synchronized void setAwake(boolean awake) throws IOException {
    requested.setAwake(awake);
    tickSoon.run(); // The lifeline may be nearly spent.
    update();
  }

  @Override
  public synchronized void apply(ControllerFunction function) throws IOException {
    requested.apply(function);
    update();
  }

  @Override
  public void setSecret(boolean secret) {
    this.secret = secret;
  }

  @Override
  public Geometry geometry() {
    return requested.appearance().geometry();
  }

  @Override
  public Emission emission() {
    return lit ? requested.appearance().lit() : requested.appearance().dark();
  }

  @Override
  public Optional<String> fault() {
    return connection.fault();
  }

  @Override
  public List<Check> checks() {
    String part = "display/" + panel;
    if (busy && stall.hasPassed()) {
      return List.of(new Check(part, Check.Status.STALLED, "a call to the bus does not return"));
    }
    Geometry geometry = geometry();
    return List.of(
        fault()
            .map(cause -> new Check(part, Check.Status.FAULT, cause))
            .orElse(
                new Check(
                    part, Check.Status.OK, geometry.glass().model() + ", " + geometry.size())));
  }

  @Override
  public List<Metric> metrics() {
    return counters.metrics(panel);
  }

  private void update() throws IOException {
    if (ended) {
      throw new IOException("the display has been removed");
    }
    stall.restart();
    busy = true;
    try {
      send(connection.open(requested.settings(), onTakeOver));
    } finally {
      busy = false;
    }
  }

  private void send(ControllerLink link) throws IOException {
    DisplaySettings settings = requested.settings();
    boolean supplied = requested.isAwake() || !settings.sleepCutsSupply();
    try {
      if (supplied) {
        link.restoreSupply(settings.timing().resetWait());
      }
      // Without a picture of its own, a glass may stay lit but never lights up.
      boolean light =
          requested.isAwake() && lifeline.left(link.isLit()) > 0 && (pictured || link.isLit());
      long bytes = link.update(requested.program(), requested.painter(), light);
      counters.bytes.add(secret ? 0 : bytes);
      lit = light;
      if (!supplied) {
        link.cutSupply();
      }
    } catch (IOException e) {
      lit = false;
      tickSoon.run();
      throw connection.failed(settings, e);
    }
    connection.succeeded(settings);
  }

  private void inherit(Note note) {
    requested.inherit(note);
    if (!pictured) {
      lifeline.inherit(note.darkAt());
    }
  }

  private void invalidate() {
    healedAt = time.nanos();
    ControllerLink link = connection.link();
    if (link != null) {
      link.invalidate();
    }
  }
}
