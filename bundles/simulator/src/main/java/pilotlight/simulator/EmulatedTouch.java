package pilotlight.simulator;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import pilotlight.api.transport.TouchPort;
import pilotlight.api.transport.TouchWiring;
import pilotlight.simulator.chip.Ft5426;

/** One panel's touch controller, on an I2C bus of its own. Thread-safe. */
public final class EmulatedTouch {
  private static final String SETTING = "i2c.device";

  private final Ft5426 chip = new Ft5426();
  private final Faults faults = new Faults();
  private final AtomicReference<@Nullable Port> user = new AtomicReference<>();

  EmulatedTouch() {}

  /** Returns the chip, to press it in its own coordinates or to make it report garbage. */
  public Ft5426 chip() {
    return chip;
  }

  /** Returns the means to make its bus fail. */
  public Faults faults() {
    return faults;
  }

  boolean isOpen() {
    return user.get() != null;
  }

  TouchPort open(TouchWiring wiring) throws IOException {
    faults.checkPresent(SETTING);
    Port port = new Port(wiring);
    if (!user.compareAndSet(null, port)) {
      throw new IOException(SETTING + ": another driver has this panel's touch controller.");
    }
    chip.holdReset(false);
    chip.catchUp();
    return port;
  }

  void disconnect() {
    user.set(null);
    chip.endWait();
  }

  private final class Port implements TouchPort {
    private final TouchWiring wiring;

    Port(TouchWiring wiring) {
      this.wiring = wiring;
    }

    @Override
    public void read(int register, byte[] into) throws IOException {
      address();
      chip.read(register, into);
    }

    @Override
    public void write(int register, int value) throws IOException {
      address();
      if (!chip.write(register, value)) {
        throw new IOException("%s: register %02X is read-only.".formatted(SETTING, register));
      }
    }

    @Override
    public void holdReset(boolean held) throws IOException {
      checkOpen();
      if (wiring.resetLine() != null) {
        chip.holdReset(held);
      }
    }

    @Override
    public boolean awaitInterrupt(Duration timeout) throws IOException {
      checkOpen();
      if (wiring.interruptLine() == null) {
        throw new IllegalStateException("No interrupt line is wired.");
      }
      try {
        return chip.awaitEdge(timeout);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("gpio.int: the wait was interrupted.");
      }
    }

    @Override
    public void endWait() {
      chip.endWait();
    }

    @Override
    public void park() {
      user.compareAndSet(this, null);
    }

    @Override
    public void close() {
      if (user.compareAndSet(this, null) && wiring.resetLine() != null) {
        chip.letResetFloat();
      }
    }

    private void address() throws IOException {
      checkOpen();
      faults.checkCall(SETTING);
      if (wiring.address() != Ft5426.ADDRESS || chip.isInReset()) {
        throw new IOException(
            "i2c.address: nothing answers at 0x%02x. The simulated chip is at 0x%02x."
                .formatted(wiring.address(), Ft5426.ADDRESS));
      }
    }

    private void checkOpen() throws IOException {
      if (!equals(user.get())) {
        throw new IOException("transport: the port is closed.");
      }
    }
  }
}
