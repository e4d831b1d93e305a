package pilotlight.driver.core.bus;

import java.io.IOException;
import pilotlight.api.transport.Signal;

/** SPI with a D/C line. Bytes gather until the line has to change or a message is full. */
final class FourWireBus implements CommandBus {
  /** Holds the largest frame, however large the kernel's buffer has been made. */
  static final int LARGEST_BUFFER = 64 * 1024;

  private static final int DC = Signal.DC.mask();
  private static final int CHIP_SELECT = Signal.CHIP_SELECT.mask();

  private final Wires wires;
  private final byte[] buffer;
  private int queued;
  private boolean queuedIsData;
  private boolean holdsAfterData;

  FourWireBus(Wires wires) {
    this.wires = wires;
    this.buffer = new byte[Math.min(wires.transferLimit(), LARGEST_BUFFER)];
  }

  @Override
  public void write(int value, boolean data) throws IOException {
    makeRoom(data);
    buffer[queued++] = (byte) value;
  }

  @Override
  public void data(byte[] bytes, int offset, int length) throws IOException {
    for (int done = 0; done < length; ) {
      makeRoom(true);
      int part = Math.min(length - done, buffer.length - queued);
      System.arraycopy(bytes, offset + done, buffer, queued, part);
      queued += part;
      done += part;
    }
  }

  @Override
  public void holdAfterData() {
    holdsAfterData = true;
  }

  @Override
  public void finish() throws IOException {
    holdsAfterData = false;
    flush();
    wires.set(CHIP_SELECT, CHIP_SELECT);
  }

  private void makeRoom(boolean data) throws IOException {
    if (data != queuedIsData || queued == buffer.length) {
      flush();
      queuedIsData = data;
    }
  }

  private void flush() throws IOException {
    if (queued > 0) {
      wires.set(DC | CHIP_SELECT, queuedIsData ? DC : 0);
      wires.transfer(buffer, queued, holdsAfterData && queuedIsData);
      queued = 0;
    }
  }
}
