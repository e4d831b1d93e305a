package pilotlight.driver.core.bus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pilotlight.api.transport.WireStep;

/** Wires that write down what is done to them, for a transport to play later. */
public final class Script implements Wires {
  /** No kernel takes less in one message. */
  private static final int TRANSFER_LIMIT = 32;

  private final List<WireStep> steps = new ArrayList<>();

  @Override
  public int transferLimit() {
    return TRANSFER_LIMIT;
  }

  @Override
  public void transfer(byte[] bytes, int length, boolean hold) {
    if (hold) {
      throw new IllegalArgumentException("A script cannot hold chip select.");
    }
    steps.add(new WireStep.Transfer(Arrays.copyOf(bytes, length)));
  }

  @Override
  public void set(int signals, int levels) {
    steps.add(new WireStep.Levels(signals, levels));
  }

  public List<WireStep> steps() {
    return List.copyOf(steps);
  }
}
