package pilotlight.transport.linux;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pilotlight.api.transport.GpioPort;
import pilotlight.api.transport.GpioWiring;
import pilotlight.api.transport.TouchPort;
import pilotlight.api.transport.TouchWiring;
import pilotlight.transport.core.Board.Line;
import pilotlight.transport.core.GpioPorts;
import pilotlight.transport.linux.device.GpioChip;
import pilotlight.transport.linux.device.I2cDevice;

/** A touch controller's bus and lines. Closing waits for a call in progress on another thread. */
final class LinuxTouchPort implements TouchPort {
  private static final String INTERRUPT = "gpio.int";
  private static final String RESET = "gpio.reset";

  private final I2cDevice chip;
  private volatile GpioChip.@Nullable Edges interrupt;
  private @Nullable GpioPort reset;
  private volatile boolean closed;

  private LinuxTouchPort(I2cDevice chip) {
    this.chip = chip;
  }

  /** The reset line is an output of {@code resets}, which can keep it for a successor. */
  static LinuxTouchPort open(TouchWiring wiring, LinuxBoard board, GpioPorts resets)
      throws IOException {
    LinuxTouchPort port = new LinuxTouchPort(I2cDevice.open(wiring.device(), wiring.address()));
    try {
      port.claimLines(wiring, board, resets);
      return port;
    } catch (IOException e) {
      port.close();
      throw e;
    }
  }

  @Override
  public synchronized void read(int register, byte[] into) throws IOException {
    checkOpen();
    chip.read(register, into);
  }

  @Override
  public synchronized void write(int register, int value) throws IOException {
    checkOpen();
    chip.write(register, value);
  }

  @Override
  public synchronized void holdReset(boolean held) throws IOException {
    checkOpen();
    if (reset != null) {
      reset.drive(0, !held);
    }
  }

  @Override
  public synchronized boolean awaitInterrupt(Duration timeout) throws IOException {
    checkOpen();
    if (interrupt == null) {
      throw new IllegalStateException("No interrupt line is wired.");
    }
    return interrupt.await(timeout);
  }

  @Override
  public void endWait() {
    GpioChip.Edges edges = interrupt;
    if (edges != null) {
      edges.endWait();
    }
  }

  @Override
  public void park() {
    end(GpioPort::park);
  }

  @Override
  public void close() {
    end(GpioPort::close);
  }

  boolean isClosed() {
    return closed;
  }

  private void end(Consumer<GpioPort> release) {
    closed = true; // First, or a busy reader could keep the lock for ever.
    endWait();
    synchronized (this) {
      chip.close();
      if (interrupt != null) {
        interrupt.close();
      }
      if (reset != null) {
        release.accept(reset);
      }
    }
  }

  private synchronized void claimLines(TouchWiring wiring, LinuxBoard board, GpioPorts resets)
      throws IOException {
    if (wiring.resetLine() != null) {
      var pin = new GpioWiring.Pin(RESET, wiring.resetLine(), true);
      reset = resets.open(new GpioWiring(wiring.panel(), List.of(), List.of(pin)));
    }
    if (wiring.interruptLine() != null) {
      Line line = board.find(wiring.panel(), INTERRUPT, wiring.interruptLine());
      try (GpioChip gpio = board.chipOf(INTERRUPT, line)) {
        interrupt = gpio.watch(wiring.panel(), line.offset());
      }
    }
  }

  private void checkOpen() throws IOException {
    if (closed) {
      throw new IOException("transport: the port is closed.");
    }
  }
}
