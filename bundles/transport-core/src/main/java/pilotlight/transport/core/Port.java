package pilotlight.transport.core;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import pilotlight.api.transport.DisplayPort;
import pilotlight.api.transport.WireStep;

/** One driver's use of a harness. Once parked or closed, it cannot disturb a successor. */
final class Port implements DisplayPort {
  private final DisplayPorts owner;
  private final Harness harness;
  private final byte[] inheritance;
  private final AtomicBoolean ended = new AtomicBoolean();

  Port(DisplayPorts owner, Harness harness, byte[] inheritance) {
    this.owner = owner;
    this.harness = harness;
    this.inheritance = inheritance;
  }

  @Override
  public Lock bus() {
    return harness.lock();
  }

  @Override
  public int transferLimit() {
    return harness.transferLimit();
  }

  @Override
  public void transfer(byte[] bytes, int offset, int length) throws IOException {
    checkOpen();
    harness.transfer(bytes, offset, length);
  }

  @Override
  public void transferAndHold(byte[] bytes, int offset, int length) throws IOException {
    checkOpen();
    harness.transfer(bytes, offset, length, true);
  }

  @Override
  public void set(int signals, int levels) throws IOException {
    checkOpen();
    harness.set(signals, levels);
  }

  @Override
  public byte[] inheritance() {
    return inheritance.clone();
  }

  @Override
  public void park(byte[] note, Duration grace, List<WireStep> shutdownSequence) {
    if (!ended.getAndSet(true)) {
      owner.park(harness, note.clone(), grace, List.copyOf(shutdownSequence));
    }
  }

  @Override
  public void close() {
    if (!ended.getAndSet(true)) {
      owner.release(harness);
    }
  }

  private void checkOpen() throws IOException {
    if (ended.get()) {
      throw new IOException("transport: the port was closed or parked.");
    }
  }
}
