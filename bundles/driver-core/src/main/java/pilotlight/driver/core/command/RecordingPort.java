package pilotlight.driver.core.command;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import pilotlight.api.transport.DisplayPort;
import pilotlight.api.transport.WireStep;
import pilotlight.driver.core.bus.Script;

/** A port without wires, which writes down what is done to it. */
final class RecordingPort implements DisplayPort {
  private final Lock bus = new ReentrantLock();
  private final List<WireStep> steps = new ArrayList<>();

  private RecordingPort() {}

  /** Returns the steps with which a driver darkens its display. */
  static List<WireStep> switchOff(ScriptedSetup setup) throws IOException {
    RecordingPort port = new RecordingPort();
    setup.switchOff(port, pause -> port.steps.add(new WireStep.Pause(pause)));
    return List.copyOf(port.steps);
  }

  @Override
  public Lock bus() {
    return bus;
  }

  @Override
  public int transferLimit() {
    return new Script().transferLimit();
  }

  @Override
  public void transfer(byte[] bytes, int offset, int length) {
    steps.add(new WireStep.Transfer(Arrays.copyOfRange(bytes, offset, offset + length)));
  }

  @Override
  public void set(int signals, int levels) {
    steps.add(new WireStep.Levels(signals, levels));
  }

  @Override
  public byte[] inheritance() {
    return new byte[0];
  }

  @Override
  public void park(byte[] note, Duration grace, List<WireStep> shutdownSequence) {
    steps.addAll(shutdownSequence);
  }

  @Override
  public void close() {}
}
