package pilotlight.transport.core;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pilotlight.api.TimeSource;
import pilotlight.api.transport.DisplayPort;
import pilotlight.api.transport.GpioPort;
import pilotlight.api.transport.GpioWiring;
import pilotlight.api.transport.GpioWiring.Pin;
import pilotlight.foundation.retry.Routine;
import pilotlight.foundation.time.Deadline;
import pilotlight.transport.core.Board.Line;

/**
 * The part of a transport that serves keys, inputs and outputs, over any board. It keeps parked
 * outputs for a successor, and puts them to rest if none comes. Thread-safe; a port's lock is taken
 * before this object's.
 */
public final class GpioPorts implements AutoCloseable {
  private static final Duration NOTHING_DUE = Duration.ofDays(1);

  private final GpioBoard board;
  private final TimeSource time;
  private final List<HeldLines> ports = new ArrayList<>();

  /** Oldest first. */
  private final List<Parked> parked = new ArrayList<>();

  private @Nullable Routine timer;
  private boolean closed;

  private record Parked(HeldOutput output, Deadline deadline) {}

  public GpioPorts(GpioBoard board, TimeSource time) {
    this.board = board;
    this.time = time;
  }

  /** Does what {@link pilotlight.api.transport.Transport#openGpio} promises. */
  public synchronized GpioPort open(GpioWiring wiring) throws IOException {
    if (closed) {
      throw new IOException("transport: the transport has stopped.");
    }
    String panel = wiring.panel();
    Map<Line, String> users = new HashMap<>();
    List<GpioBoard.Input> watched = new ArrayList<>();
    for (Pin pin : wiring.inputs()) {
      watched.add(new GpioBoard.Input(pin.setting(), find(panel, pin, users), pin.restsHigh()));
    }
    List<Line> driven = new ArrayList<>();
    for (Pin pin : wiring.outputs()) {
      driven.add(find(panel, pin, users));
    }
    releaseOverdue();
    release(
        output ->
            output.panel().equals(panel)
                ? !wiring.outputs().contains(output.pin())
                : users.containsKey(output.line()));
    GpioBoard.Inputs inputs = board.watch(panel, watched);
    try {
      HeldLines port = new HeldLines(inputs, claim(wiring, driven), this::park);
      ports.removeIf(HeldLines::hasEnded);
      ports.add(port);
      return port;
    } catch (IOException | RuntimeException e) {
      inputs.close();
      throw e;
    }
  }

  /** Puts outputs to rest that have waited in vain, and returns the time until the next is due. */
  public synchronized Duration releaseOverdue() {
    while (!parked.isEmpty() && parked.get(0).deadline().hasPassed()) {
      parked.remove(0).output().release();
    }
    return parked.isEmpty() ? NOTHING_DUE : parked.get(0).deadline().left();
  }

  /** Puts every output to rest, and fails the ports that are still in use. */
  @Override
  public void close() {
    List<HeldLines> open;
    Routine running;
    synchronized (this) {
      closed = true;
      open = List.copyOf(ports);
      running = timer;
      release(output -> true);
    }
    open.forEach(HeldLines::close);
    if (running != null) {
      running.close();
    }
  }

  private Line find(String panel, Pin pin, Map<Line, String> users) throws IOException {
    Line line = board.find(panel, pin.setting(), pin.line());
    String twin = users.putIfAbsent(line, pin.setting());
    if (twin != null) {
      throw new IOException(
          "%s: %s is also given in %s. Each needs a line of its own."
              .formatted(pin.setting(), line, twin));
    }
    return line;
  }

  /** If one cannot be claimed, those that were parked stay so, for the next try. */
  private List<HeldOutput> claim(GpioWiring wiring, List<Line> lines) throws IOException {
    List<HeldOutput> outputs = new ArrayList<>();
    List<HeldOutput> fresh = new ArrayList<>();
    try {
      for (int i = 0; i < lines.size(); i++) {
        Pin pin = wiring.outputs().get(i);
        HeldOutput output = parkedAs(wiring.panel(), pin).orElse(null);
        if (output == null) {
          output = new HeldOutput(board, wiring.panel(), pin, lines.get(i));
          fresh.add(output);
        }
        outputs.add(output);
      }
    } catch (IOException | RuntimeException e) {
      fresh.forEach(HeldOutput::release);
      throw e;
    }
    parked.removeIf(waiting -> outputs.contains(waiting.output()));
    return outputs;
  }

  private Optional<HeldOutput> parkedAs(String panel, Pin pin) {
    return parked.stream()
        .map(Parked::output)
        .filter(output -> output.panel().equals(panel) && output.pin().equals(pin))
        .findFirst();
  }

  private synchronized void park(List<HeldOutput> outputs) {
    if (closed || outputs.isEmpty()) {
      outputs.forEach(HeldOutput::release);
      return;
    }
    Deadline deadline = Deadline.forSwap(DisplayPort.GRACE, time);
    outputs.forEach(output -> parked.add(new Parked(output, deadline)));
    if (timer == null) {
      timer = new Routine("parked-outputs", this::releaseOverdue);
      timer.start();
    }
    timer.wake();
  }

  private void release(Predicate<HeldOutput> which) {
    List<Parked> leaving = parked.stream().filter(it -> which.test(it.output())).toList();
    parked.removeAll(leaving);
    leaving.forEach(it -> it.output().release());
  }
}
