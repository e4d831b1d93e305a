package pilotlight.transport.core;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import pilotlight.api.TimeSource;
import pilotlight.api.transport.DisplayPort;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.api.transport.Signal;
import pilotlight.api.transport.WireStep;
import pilotlight.foundation.retry.Routine;
import pilotlight.foundation.time.Deadline;

/**
 * The display half of a transport, over any board: it opens ports, keeps parked ones for a
 * successor, and switches them off if none comes. Thread-safe.
 *
 * <p>Locks nest in this order: {@code changeover}, a bus lock, then this object or the ledger. So a
 * driver may park or close its port while it holds the bus.
 */
public final class DisplayPorts implements AutoCloseable {
  private static final Duration NOTHING_DUE = Duration.ofDays(1);

  private final Board board;
  private final TimeSource time;
  private final Ledger ledger;

  /** Held through an opening or a shutdown, so that the one never meets half of the other. */
  private final Object changeover = new Object();

  private final List<Parked> parked = new ArrayList<>();
  private @Nullable Routine timer;
  private boolean closed;

  private record Parked(
      Harness harness, byte[] note, Deadline deadline, List<WireStep> shutdownSequence) {
    DisplayWiring wiring() {
      return harness.footprint().wiring();
    }
  }

  public DisplayPorts(Board board, TimeSource time) {
    this.board = board;
    this.time = time;
    this.ledger = new Ledger(board);
  }

  /** Does what {@link pilotlight.api.transport.Transport#openDisplay} promises. */
  public DisplayPort open(DisplayWiring wiring) throws IOException {
    return open(wiring, () -> {});
  }

  /** Opens a port, and runs {@code beforeClaim} after any shutdown unless it is taken over. */
  public DisplayPort open(DisplayWiring wiring, Runnable beforeClaim) throws IOException {
    synchronized (changeover) {
      if (isClosed()) {
        throw new IOException("transport: the transport has stopped.");
      }
      shutDownOverdue();
      List<Parked> waiting = take(port -> port.wiring().equals(wiring));
      if (!waiting.isEmpty()) {
        return new Port(this, waiting.get(0).harness(), waiting.get(0).note());
      }
      take(port -> port.wiring().panel().equals(wiring.panel())).forEach(this::shutDown);
      Footprint footprint = Footprint.of(wiring, board);
      take(port -> isInTheWay(port, footprint)).forEach(this::shutDown);
      beforeClaim.run();
      Harness harness = ledger.claim(footprint);
      restIdle(harness);
      return new Port(this, harness, new byte[0]);
    }
  }

  /**
   * Switches off the parked ports that are due, and returns the time until the next. A timer calls
   * this.
   */
  public Duration shutDownOverdue() {
    synchronized (changeover) {
      take(port -> port.deadline().hasPassed()).forEach(this::shutDown);
    }
    return untilNextDeadline();
  }

  /** Switches off all parked ports now, and fails the ports that are still in use. */
  @Override
  public void close() {
    Routine running;
    synchronized (this) {
      closed = true;
      running = timer;
    }
    if (running != null) {
      running.close();
    }
    synchronized (changeover) {
      take(port -> true).forEach(this::shutDown);
      ledger.harnesses().forEach(this::release);
    }
  }

  synchronized void park(
      Harness harness, byte[] note, Duration grace, List<WireStep> shutdownSequence) {
    parked.add(new Parked(harness, note, Deadline.forSwap(grace, time), shutdownSequence));
    if (timer != null) {
      timer.wake();
    } else if (!closed) {
      timer = new Routine("parked-ports", this::shutDownOverdue);
      timer.start();
    }
  }

  void release(Harness harness) {
    harness.lock().lock();
    try {
      ledger.release(harness);
    } finally {
      harness.lock().unlock();
    }
  }

  private synchronized boolean isClosed() {
    return closed;
  }

  private synchronized List<Parked> take(Predicate<Parked> which) {
    List<Parked> taken = parked.stream().filter(which).toList();
    parked.removeAll(taken);
    return taken;
  }

  private synchronized Duration untilNextDeadline() {
    return parked.stream()
        .map(p -> p.deadline().left())
        .min(Duration::compareTo)
        .orElse(NOTHING_DUE);
  }

  /** A panel that was renamed finds its own wires parked under the old name. */
  private static boolean isInTheWay(Parked port, Footprint wanted) {
    try {
      wanted.checkBeside(port.harness().footprint());
      return false;
    } catch (IOException clash) {
      return true;
    }
  }

  /** A line that stayed claimed for a neighbour's sake still has its last user's level. */
  private void restIdle(Harness harness) throws IOException {
    int signals = 0;
    int levels = 0;
    for (Signal signal : harness.footprint().lines().keySet()) {
      signals |= signal.mask();
      levels |= signal.idlesHigh() ? signal.mask() : 0;
    }
    harness.lock().lock();
    try {
      harness.set(signals, levels);
      if (harness.footprint().hearsClockSettle()) {
        harness.transfer(new byte[1], 0, 1); // Raises the clock while nobody is selected.
      }
    } catch (IOException e) {
      ledger.release(harness);
      throw e;
    } finally {
      harness.lock().unlock();
    }
  }

  private void shutDown(Parked port) {
    Harness harness = port.harness();
    harness.lock().lock();
    try {
      // A step that fails does not stop the rest: cutting the supply may still darken the glass.
      IOException failure = null;
      for (WireStep step : port.shutdownSequence()) {
        try {
          play(step, harness);
        } catch (IOException e) {
          failure = e;
        }
      }
      if (failure != null) {
        LoggerFactory.getLogger(DisplayPorts.class)
            .warn("Panel {} may still be lit: {}", port.wiring().panel(), failure.getMessage());
      }
    } finally {
      ledger.release(harness);
      harness.lock().unlock();
    }
  }

  private static void play(WireStep step, Harness harness) throws IOException {
    if (step instanceof WireStep.Levels levels) {
      harness.set(levels.signals(), levels.levels());
    } else if (step instanceof WireStep.Transfer transfer) {
      harness.transfer(transfer.bytes(), 0, transfer.bytes().length);
    } else if (step instanceof WireStep.Pause pause) {
      long end = System.nanoTime() + pause.duration().toNanos();
      for (long left = pause.duration().toNanos(); left > 0; left = end - System.nanoTime()) {
        LockSupport.parkNanos(left);
      }
    }
  }
}
