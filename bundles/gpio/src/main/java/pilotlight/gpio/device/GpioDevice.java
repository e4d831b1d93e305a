package pilotlight.gpio.device;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import pilotlight.api.TimeSource;
import pilotlight.api.health.Check;
import pilotlight.api.transport.GpioPort;
import pilotlight.api.transport.GpioPort.Edge;
import pilotlight.api.transport.Transport;
import pilotlight.foundation.keypad.Keypad;
import pilotlight.foundation.retry.Backoff;
import pilotlight.foundation.retry.FaultLog;
import pilotlight.foundation.text.Causes;
import pilotlight.foundation.time.Deadline;
import pilotlight.gpio.contact.ContactState;
import pilotlight.gpio.contact.Contacts;
import pilotlight.gpio.settings.GpioSettings;

/**
 * One panel's lines: it claims them, follows them, and claims them anew after a fault. One thread
 * repeats {@link #step}, and the end comes after that thread's. Any thread may call the rest.
 */
public final class GpioDevice {
  /** Levels are read at least this often, since a chip that has gone may give no sign. */
  static final Duration CHECK = Duration.ofSeconds(1);

  /** Between two batches of edges, so that a storm on a line cannot take a whole core. */
  private static final Duration BREATH = Duration.ofMillis(1);

  /** The transport may come a moment after a start, and leave a moment before a stop. */
  private static final Duration TRANSPORT_PATIENCE = Duration.ofSeconds(3);

  private static final Duration STEADY = Duration.ofSeconds(10);

  private final GpioSettings settings;
  private final Supplier<Optional<Transport>> transport;
  private final Consumer<String> onReport;
  private final TimeSource time;
  private final Deadline transportDue;
  private final PanelKeypad keypad;
  private final PendingWrites writes;
  private final FaultLog faults;
  private final Backoff backoff = new Backoff(Duration.ofMillis(500), Duration.ofSeconds(10));
  private final Map<String, LineReport> reports = new ConcurrentHashMap<>();
  private volatile @Nullable Session session;
  private volatile boolean ending;
  private long restatedAt;

  private record Session(Transport transport, GpioPort port, Contacts contacts, long since) {}

  /** {@code onReport} gets the name of each input or output of which there is news. */
  public GpioDevice(
      GpioSettings settings,
      Supplier<Optional<Transport>> transport,
      Consumer<String> onReport,
      TimeSource time) {
    this.settings = settings;
    this.transport = transport;
    this.onReport = onReport;
    this.time = time;
    transportDue = new Deadline(TRANSPORT_PATIENCE, time);
    restatedAt = time.nanos();
    keypad = new PanelKeypad(settings);
    writes = new PendingWrites(time);
    faults = new FaultLog(LoggerFactory.getLogger(GpioDevice.class), time);
  }

  public GpioSettings settings() {
    return settings;
  }

  public Keypad keypad() {
    return keypad;
  }

  public Check check() {
    String part = "gpio/" + settings.panel();
    int lines = settings.wiring().inputs().size() + settings.wiring().outputs().size();
    String well = session == null ? "starting" : lines + (lines == 1 ? " line" : " lines");
    return faults
        .fault()
        .map(fault -> new Check(part, Check.Status.FAULT, fault))
        .orElseGet(() -> new Check(part, Check.Status.OK, well));
  }

  /** Does what is due, which includes waiting for edges. Returns the time until the next step. */
  public Duration step() {
    Transport offered = transport.get().orElse(null);
    Session open = session;
    if (offered == null) {
      return awaitTransport();
    }
    try {
      if (open != null && open.transport().equals(offered)) {
        return ending ? CHECK : follow(open);
      }
      end(GpioPort::close);
      open(offered);
      return Duration.ZERO;
    } catch (IOException | RuntimeException e) {
      return transport.get().isEmpty() ? awaitTransport() : fail(Causes.of(e));
    }
  }

  /** Ends the present step's wait for edges, or else the next's. */
  public void wake() {
    Optional.ofNullable(session).ifPresent(open -> open.port().endWait());
  }

  /** Makes every step from now on return at once. */
  public void hurry() {
    ending = true;
    wake();
  }

  /** Ends, and leaves the outputs as they are for a successor. */
  public void park() {
    writes.refuse("its lines are being handed over");
    end(GpioPort::park);
  }

  /** Ends, and switches the outputs off. */
  public void close() {
    writes.refuse(settings.fileName() + " was removed");
    end(GpioPort::close);
  }

  LineReport reportOf(String name) {
    return reports.getOrDefault(name, new LineReport.Pending());
  }

  CompletionStage<Void> write(String output, boolean on) {
    CompletionStage<Void> outcome = writes.add(output, on);
    wake();
    return outcome;
  }

  private Duration awaitTransport() {
    String cause = "transport: no bundle offers " + settings.transport() + ".";
    if (session != null) {
      transportDue.restart();
      lose(settings.fileName() + ": " + cause);
    }
    Duration patience = transportDue.left();
    return patience.isZero() ? fail(cause) : patience;
  }

  /** Returns the time until the next try. */
  private Duration fail(String cause) {
    String reason = settings.fileName() + ": " + cause;
    faults.failed(reason);
    lose(reason);
    return backoff.next();
  }

  /** The tags come first: whatever else fails, none may pass for live. */
  private void lose(String reason) {
    settings.names().forEach(name -> report(name, new LineReport.Lost(reason)));
    writes.refuse(reason);
    end(GpioPort::close);
  }

  private void open(Transport offered) throws IOException {
    GpioPort port = offered.openGpio(settings.wiring());
    try {
      long now = time.nanos();
      Contacts contacts = new Contacts(settings, port.readInputs(), now, keypad, this::reportInput);
      session = new Session(offered, port, contacts, now);
    } catch (IOException | RuntimeException e) {
      port.close();
      throw e;
    }
    writes.accept();
    settings.outputs().keySet().forEach(name -> reportOutput(port, name));
  }

  private Duration follow(Session open) throws IOException {
    GpioPort port = open.port();
    Contacts contacts = open.contacts();
    for (var write = writes.next(); write.isPresent(); write = writes.next()) {
      drive(port, write.get());
    }
    // Rounded up, since the kernel waits whole milliseconds.
    Duration wait = contacts.untilSettled(time.nanos()).map(BREATH::plus).orElse(CHECK);
    List<Edge> edges = port.awaitEdges(wait);
    if (edges.isEmpty()) {
      long now = time.nanos();
      int levels = port.readInputs();
      edges = port.awaitEdges(Duration.ZERO);
      if (edges.isEmpty()) {
        contacts.correct(levels, now);
        contacts.settle(now);
      }
    }
    edges.forEach(contacts::take);
    restateOutputs(port);
    noteHealth(open);
    return edges.isEmpty() ? Duration.ZERO : BREATH;
  }

  private void drive(GpioPort port, PendingWrites.Write write) throws IOException {
    int place = placeOf(write.name());
    try {
      port.drive(place, write.on() != restsHigh(place));
    } catch (IOException | RuntimeException e) {
      write.outcome().completeExceptionally(e);
      throw e;
    }
    reportOutput(port, write.name());
    write.outcome().complete(null);
  }

  /** Without this, a chip that has only outputs could go unnoticed. */
  private void restateOutputs(GpioPort port) throws IOException {
    if (time.nanos() - restatedAt >= CHECK.toNanos()) {
      restatedAt = time.nanos();
      for (int place : settings.outputs().values()) {
        port.drive(place, port.isHigh(place));
      }
    }
  }

  private void noteHealth(Session open) {
    List<String> found = open.contacts().faults();
    if (found.isEmpty()) {
      faults.recovered("The lines of panel " + settings.panel() + " work again.");
    } else {
      faults.failed(settings.fileName() + ": " + String.join(" ", found));
    }
    if (time.nanos() - open.since() >= STEADY.toNanos()) {
      backoff.reset();
    }
  }

  private void end(Consumer<GpioPort> release) {
    Session open = session;
    session = null;
    if (open != null) {
      release.accept(open.port());
      open.contacts().cancelPresses();
    }
  }

  private void reportInput(String name, ContactState state) {
    if (state == ContactState.RESTLESS) {
      report(name, new LineReport.Bad("the input keeps changing"));
    } else if (state != ContactState.UNKNOWN) {
      report(name, new LineReport.Level(state == ContactState.ON));
    }
  }

  private void reportOutput(GpioPort port, String name) {
    int place = placeOf(name);
    report(name, new LineReport.Level(port.isHigh(place) != restsHigh(place)));
  }

  private void report(String name, LineReport report) {
    if (!report.equals(reports.put(name, report))) {
      onReport.accept(name);
    }
  }

  private int placeOf(String output) {
    return Objects.requireNonNull(settings.outputs().get(output));
  }

  private boolean restsHigh(int output) {
    return settings.wiring().outputs().get(output).restsHigh();
  }
}
