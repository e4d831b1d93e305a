package pilotlight.compositor.time;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Duration;

/** Whether a service is there, overlooking an absence as short as a swap. */
public final class Presence {
  private final Duration grace;
  private boolean counts;
  private boolean missed;
  private long missedAt;

  /** Starts absent. */
  public Presence(Duration grace) {
    this.grace = grace;
  }

  /** Notes whether the service is there now, and tells whether to act as if it were. */
  public boolean holds(Tick tick, boolean present) {
    if (!present && !missed) {
      missedAt = tick.nanos();
    }
    missed = !present;
    counts = present || (counts && !tick.hasPassed(grace, missedAt));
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
