package pilotlight.driver.core.bus;

import java.io.IOException;
import pilotlight.api.transport.DisplayPort;

/** The part of a {@link DisplayPort} that a bus needs, so that it can also write a script. */
public interface Wires {
  /** See {@link DisplayPort#transferLimit}. */
  int transferLimit();

  /**
   * Sends the first bytes of a buffer in one SPI message. Chip select stays low on {@code hold}.
   */
  void transfer(byte[] bytes, int length, boolean hold) throws IOException;

  /** See {@link DisplayPort#set}. */
  void set(int signals, int levels) throws IOException;

  /** Returns a port's wires. */
  static Wires of(DisplayPort port) {
    return new Wires() {
      @Override
      public int transferLimit() {
        return port.transferLimit();
      }

      @Override
      public void transfer(byte[] bytes, int length, boolean hold) throws IOException {
        if (hold) {
          port.transferAndHold(bytes, 0, length);
        } else {
          port.transfer(bytes, 0, length);
        }
      }

      @Override
      public void set(int signals, int levels) throws IOException {
        port.set(signals, levels);
      }
    };
  }
}
