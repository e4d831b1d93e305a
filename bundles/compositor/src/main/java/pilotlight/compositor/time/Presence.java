package pilotlight.compositor.time;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import pilotlight.foundation.time.Deadline;

/** Whether a service is there, overlooking an absence as short as a swap. */
public final class Presence {
  private final Duration grace;
  private boolean counts;
  private @Nullable Deadline successor;

  /** Starts absent. */
  public Presence(Duration grace) {
    this.grace = grace;
  }

  /** Notes whether the service is there now, and tells whether to act as if it were. */
  public boolean holds(Tick tick, boolean present) {
    if (present) {
      successor = null;
    } else if (successor == null) {
      successor = tick.awaitSwap(grace);
    }
    counts = successor == null || (counts && !tick.hasPassed(successor));
    return counts;
  }

  /** Writes what a successor needs. */
  public void save(DataOutput out) throws IOException {
    out.writeBoolean(counts);
  }

  /** Goes on where a predecessor stopped. */
  public void restore(DataInput in) throws IOException {
    counts = in.readBoolean();
  }
}
