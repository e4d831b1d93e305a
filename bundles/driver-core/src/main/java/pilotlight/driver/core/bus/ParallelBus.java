package pilotlight.driver.core.bus;

import java.io.IOException;
import pilotlight.api.transport.Signal;

/**
 * Eight data lines and a strobe. One call puts out the byte and arms the strobe; a second one gives
 * the edge on which the chip latches. A system call outlasts every setup and hold time.
 */
final class ParallelBus implements CommandBus {
  private static final int DATA_LINES = 0xFF;
  private static final int DC = Signal.DC.mask();
  private static final int CHIP_SELECT = Signal.CHIP_SELECT.mask();

  private final Wires wires;
  private final int strobe;
  private final int armed;

  private ParallelBus(Wires wires, int strobe, int armed) {
    this.wires = wires;
    this.strobe = strobe;
    this.armed = armed;
  }

  static ParallelBus intel8080(Wires wires) {
    return new ParallelBus(wires, Signal.WR.mask(), 0);
  }

  static ParallelBus motorola6800(Wires wires) {
    return new ParallelBus(wires, Signal.E.mask(), Signal.E.mask());
  }

  @Override
  public void write(int value, boolean data) throws IOException {
    select(data);
    latch(value);
  }

  @Override
  public void data(byte[] bytes, int offset, int length) throws IOException {
    select(true);
    for (int i = offset; i < offset + length; i++) {
      latch(bytes[i]);
    }
  }

  @Override
  public void finish() throws IOException {
    wires.set(CHIP_SELECT, CHIP_SELECT);
  }

  private void select(boolean data) throws IOException {
    wires.set(DC | CHIP_SELECT, data ? DC : 0);
  }

  private void latch(int value) throws IOException {
    wires.set(DATA_LINES | strobe, (value & DATA_LINES) | armed);
    wires.set(strobe, armed ^ strobe);
  }
}
