package pilotlight.driver.core.bus;

import java.io.IOException;
import pilotlight.api.transport.Signal;

/**
 * SPI with 9-bit words, D/C first. Most SPI controllers have only 8-bit words, so eight words are
 * packed into nine bytes. Every message ends on such a group: the last is filled up with harmless
 * commands, as NetBSD's ssdfb does, since no datasheet says what becomes of a partial word.
 */
final class ThreeWireBus implements CommandBus {
  private static final int WORD_BITS = 9;
  private static final int DATA_BIT = 0x100;
  private static final int DC = Signal.DC.mask();
  private static final int CHIP_SELECT = Signal.CHIP_SELECT.mask();

  private final Wires wires;
  private final int padding;
  private final byte[] buffer;
  private int queued;

  /** Its lowest {@link #spareBits} bits do not fill a byte yet. */
  private int spare;

  private int spareBits;

  ThreeWireBus(Wires wires, int padding) {
    this.wires = wires;
    this.padding = padding;
    int limit = Math.min(wires.transferLimit(), FourWireBus.LARGEST_BUFFER);
    this.buffer = new byte[limit - limit % WORD_BITS];
  }

  @Override
  public void write(int value, boolean data) throws IOException {
    spare = spare << WORD_BITS | (data ? DATA_BIT : 0) | (value & 0xFF);
    spareBits += WORD_BITS;
    while (spareBits >= Byte.SIZE) {
      spareBits -= Byte.SIZE;
      buffer[queued++] = (byte) (spare >> spareBits);
    }
    if (queued == buffer.length) {
      flush();
    }
  }

  @Override
  public void data(byte[] bytes, int offset, int length) throws IOException {
    for (int i = offset; i < offset + length; i++) {
      write(bytes[i], true);
    }
  }

  @Override
  public void finish() throws IOException {
    while (spareBits > 0) {
      write(padding, false);
    }
    flush();
    wires.set(CHIP_SELECT, CHIP_SELECT);
  }

  private void flush() throws IOException {
    if (queued > 0) {
      wires.set(DC | CHIP_SELECT, 0); // A neighbour may have left D/C high.
      wires.transfer(buffer, queued, false);
      queued = 0;
    }
  }
}
