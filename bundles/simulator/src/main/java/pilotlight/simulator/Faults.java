package pilotlight.simulator;

import java.io.IOException;

/** Makes one simulated device fail on demand. Thread-safe. */
public final class Faults {
  private boolean missing;
  private boolean pulsesChipSelect;
  private long toSkip;
  private long toFail;

  Faults() {}

  /** While the device is missing, opening it fails, and so does every call. */
  public synchronized void setMissing(boolean missing) {
    this.missing = missing;
  }

  /** Lets {@code skip} calls pass, then fails {@code count}. A call is a transfer or a level. */
  public synchronized void failCalls(long skip, long count) {
    toSkip = skip;
    toFail = count;
  }

  /** Has the SPI controller raise its own chip select after every byte, as a PL022 does. */
  public synchronized void setPulsesChipSelect(boolean pulses) {
    pulsesChipSelect = pulses;
  }

  synchronized boolean pulsesChipSelect() {
    return pulsesChipSelect;
  }

  synchronized void checkPresent(String setting) throws IOException {
    if (missing) {
      throw new IOException(setting + ": the simulated device is missing.");
    }
  }

  synchronized void checkCall(String setting) throws IOException {
    checkPresent(setting);
    if (toSkip > 0) {
      toSkip--;
    } else if (toFail > 0) {
      toFail--;
      throw new IOException(setting + ": simulated input/output error (EIO).");
    }
  }
}
