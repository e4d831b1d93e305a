package pilotlight.touch.ft5426;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;
import pilotlight.api.Registration;
import pilotlight.api.TimeSource;
import pilotlight.api.display.Geometry;
import pilotlight.api.health.Probe;
import pilotlight.api.touch.TouchListener;
import pilotlight.api.touch.Touchscreen;
import pilotlight.api.transport.TouchWiring;
import pilotlight.api.transport.Transport;
import pilotlight.foundation.retry.Backoff;
import pilotlight.foundation.time.Deadline;
import pilotlight.foundation.touch.Calibratable;
import pilotlight.foundation.touch.RawTouch;
import pilotlight.touch.ft5426.finger.Axes;
import pilotlight.touch.ft5426.finger.AxesFit;
import pilotlight.touch.ft5426.finger.Projection;
import pilotlight.touch.ft5426.finger.Report;

/**
 * One panel's touch sensor, through all failures and changes of settings. One thread calls {@link
 * #step} and, at the end, {@link #close}; any thread may call the rest.
 */
final class Sensor implements Touchscreen, Calibratable {
  /** While a finger is down the chip is read at its scan rate, since up events get lost. */
  private static final Duration SCAN = Duration.ofMillis(16);

  /** A chip may miss a transaction; this many in a row mean that it is gone. */
  private static final int ERRORS_TO_GIVE_UP = 3;

  private static final Duration TRANSPORT_PATIENCE = Duration.ofSeconds(5);

  private static final String DEAF =
      "gpio.int: a finger came without an interrupt, so the chip is polled. Check that line.";

  private final Function<String, Optional<Transport>> transports;
  private final AxesStore store;
  private final TimeSource time;
  private final Deadline transportDue;
  private final Listeners listeners;
  private final SensorHealth health;
  private final RangeAdvice rangeAdvice = new RangeAdvice();
  private final Backoff backoff = new Backoff(Duration.ofMillis(100), Duration.ofSeconds(4));
  private volatile TouchSettings wanted;
  private volatile @Nullable Geometry wantedGeometry;
  private final AtomicReference<@Nullable Runnable> onStray = new AtomicReference<>();
  private final AtomicReference<@Nullable Consumer<RawTouch>> wantedMeasurer =
      new AtomicReference<>();
  private volatile @Nullable Link link;
  private volatile boolean stopping;

  private TouchSettings settings;
  private @Nullable Geometry geometry;
  private @Nullable Consumer<RawTouch> measurer;
  private @Nullable Transport transport;

  private @Nullable Interpreter interpreter;
  private boolean needsReset;

  /** Whether the chip has made sense since the port was opened. */
  private boolean working;

  private boolean wholeReportDue;
  private int errorsInARow;

  /** A chip that a predecessor left {@code running} is not reset. */
  Sensor(
      TouchSettings settings,
      boolean running,
      Function<String, Optional<Transport>> transports,
      AxesStore store,
      TimeSource time) {
    this.settings = settings;
    this.wanted = settings;
    this.needsReset = !running;
    this.transports = transports;
    this.store = store;
    this.time = time;
    this.transportDue = new Deadline(TRANSPORT_PATIENCE, time);
    this.health = new SensorHealth(settings, time);
    this.listeners = new Listeners(time);
    listeners.add(health);
  }

  @Override
  public void orient(Geometry turned) {
    wantedGeometry = turned;
    endWait();
  }

  @Override
  public Registration listen(TouchListener listener) {
    return listeners.add(listener);
  }

  @Override
  public void setSecret(boolean secret) {
    health.setSecret(secret);
  }

  @Override
  public Registration onStray(Runnable listener) {
    onStray.set(listener);
    return () -> onStray.compareAndSet(listener, null);
  }

  @Override
  public Registration measure(Consumer<RawTouch> listener) {
    wantedMeasurer.set(listener);
    endWait();
    return () -> {
      wantedMeasurer.compareAndSet(listener, null);
      endWait();
    };
  }

  @Override
  public String calibrate(List<Sample> samples) throws RefusedException {
    Axes axes = AxesFit.of(samples, Objects.requireNonNull(wantedGeometry, "It is not oriented."));
    Map<String, String> keys = Ft5426Settings.keysOf(axes);
    store.store(keys);
    return keys.entrySet().stream().map(Object::toString).collect(Collectors.joining(" "));
  }

  void configure(TouchSettings changed) {
    wanted = changed;
    endWait();
  }

  /** Makes this and all later steps return without waiting for an interrupt. */
  void hurry() {
    stopping = true;
    endWait();
  }

  Probe probe() {
    return health;
  }

  /** Does what is due, and returns the time until the next step. May wait for an interrupt. */
  Duration step() {
    health.stepped();
    adoptChanges();
    if (transport == null) {
      return awaitTransport();
    }
    try {
      Link open = link == null ? connect(transport) : link;
      Duration wait = open.wakeUp(time.nanos());
      return wait.isZero() ? attend(open) : wait;
    } catch (IOException e) {
      return fail(e);
    }
  }

  /** Cancels the fingers and ends. Returns the settings if the chip is left running. */
  Optional<TouchSettings> close() {
    Optional<TouchSettings> running = Optional.of(settings).filter(s -> !needsReset);
    disconnect(needsReset ? Link::close : Link::park);
    return running;
  }

  private void endWait() {
    Link open = link;
    if (open != null) {
      open.endWait();
    }
  }

  private boolean isOutdated() {
    return !wanted.equals(settings)
        || !Objects.equals(wantedGeometry, geometry)
        || !Objects.equals(wantedMeasurer.get(), measurer);
  }

  private void adoptChanges() {
    if (isOutdated()) {
      TouchSettings latest = wanted;
      endSpell();
      if (!latest.wiring().equals(settings.wiring())
          || !latest.transport().equals(settings.transport())) {
        disconnect(Link::close);
        needsReset = true;
        backoff.reset();
      }
      if (!latest.axes().equals(settings.axes())) {
        rangeAdvice.withdraw();
      }
      settings = latest;
      geometry = wantedGeometry;
      measurer = wantedMeasurer.get();
    }
    Transport present = transports.apply(settings.transport()).orElse(null);
    if (!Objects.equals(present, transport)) {
      restart();
      transport = present;
      transportDue.restart();
    }
  }

  /** A transport is away for a moment at every start, and while its bundle is replaced. */
  private Duration awaitTransport() {
    if (transportDue.hasPassed()) {
      health.failed("transport: " + settings.transport() + " is not running. Install its bundle.");
    }
    return TRANSPORT_PATIENCE;
  }

  private Link connect(Transport wires) throws IOException {
    TouchWiring wiring = settings.wiring();
    link = new Link(wires.openTouch(wiring), wiring, needsReset, time.nanos());
    return link;
  }

  private Duration attend(Link open) throws IOException {
    open.checkLines(time.nanos());
    if (interpreter == null && geometry != null) {
      interpreter = newInterpreter(geometry);
      wholeReportDue = true;
    }
    boolean busy = !working || wholeReportDue || (interpreter != null && interpreter.isBusy());
    // A change that came while the port was being opened found no wait to end.
    boolean waits = !busy && open.interrupts() && !stopping && !isOutdated();
    boolean announced = waits && open.awaitEdge();
    if (busy || !open.isUntouched()) {
      interpret(open);
    }
    errorsInARow = 0;
    if (!working) {
      greet(open);
    }
    // The pause after an edge also keeps a chattering line from taking the whole processor.
    if (announced || !working || (interpreter != null && interpreter.isBusy())) {
      return SCAN;
    }
    return open.interrupts() && !stopping ? Duration.ZERO : settings.poll();
  }

  private Interpreter newInterpreter(Geometry turned) {
    Projection inForce = new Projection(settings.axes(), turned);
    return new Interpreter(
        measurer == null ? inForce : new Projection(Axes.WHOLE, turned),
        settings.thresholds(),
        measurer == null ? listeners : new RawTouches(inForce, measurer),
        // Any touch fits while it is measured, which says nothing of the settings.
        measurer == null ? rangeAdvice : new RangeAdvice(),
        () -> Optional.ofNullable(onStray.get()).ifPresent(Runnable::run));
  }

  private void greet(Link open) throws IOException {
    Optional<String> identity = open.identity();
    if (identity.isPresent() || !open.isBabbling()) {
      health.working(
          identity.orElse("no chip ID") + (open.interrupts() ? ", on interrupt" : ", polled"));
      working = true;
      needsReset = false;
      backoff.reset();
    }
  }

  private void interpret(Link open) throws IOException {
    Report report = open.report(time.nanos()).orElse(null);
    wholeReportDue = false;
    if (interpreter != null) {
      if (!interpreter.accept(report, time.nanos())) {
        health.countRejected();
      }
      if (interpreter.hasFingers()) {
        open.expectEdge();
      }
      health.advise(open.isDeaf() ? Optional.of(DEAF) : rangeAdvice.text());
    }
  }

  private Duration fail(IOException failure) {
    health.countError();
    if (working && !(failure instanceof Link.LineException) && ++errorsInARow < ERRORS_TO_GIVE_UP) {
      wholeReportDue = true;
      if (interpreter != null) {
        interpreter.blind(time.nanos());
      }
      return SCAN;
    }
    health.failed(String.valueOf(failure.getMessage()));
    restart();
    return backoff.next();
  }

  /** A reset line that was released may have floated, so the chip's state is not known. */
  private void restart() {
    needsReset |= link != null;
    disconnect(Link::close);
  }

  private void disconnect(Consumer<Link> release) {
    endSpell();
    if (link != null) {
      release.accept(link);
      link = null;
    }
    working = false;
    errorsInARow = 0;
  }

  private void endSpell() {
    if (interpreter != null) {
      interpreter.end();
      interpreter = null;
    }
  }
}
