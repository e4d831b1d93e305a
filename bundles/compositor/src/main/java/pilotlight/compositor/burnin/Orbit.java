package pilotlight.compositor.burnin;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Size;
import pilotlight.compositor.time.Tick;

/**
 * The walk of the picture over its offsets. A square with an odd side has no closed path of single
 * steps, so the walk snakes through it and back, resting twice at each end:
 *
 * <pre>
 *   0 1 2      17 16 15
 *   5 4 3      12 13 14
 *   6 7 8      11 10  9
 * </pre>
 */
public final class Orbit {
  private long steps;
  private long movedAt;

  /** Starts at the offset 0, 0. */
  public Orbit(long now) {
    movedAt = now;
  }

  /** Takes one step if it is due. Time in which this is not called delays the walk. */
  public void advance(Tick tick, Policy.Shift shift) {
    if (tick.hasPassed(shift.period(), movedAt)) {
      steps++;
      movedAt = tick.nanos();
      tick.againIn(shift.period());
    }
  }

  /** Puts the next step off by this many nanoseconds. */
  public void delay(long nanos) {
    movedAt += nanos;
  }

  /** Returns how far the picture is moved to the right and down. */
  public Point offset(Policy.Shift shift) {
    int side = shift.pixels() + 1;
    int places = side * side;
    int phase = (int) (steps % (2L * places));
    int place = phase < places ? phase : 2 * places - 1 - phase;
    int row = place / side;
    int column = place % side;
    return new Point(row % 2 == 0 ? column : side - 1 - column, row);
  }

  /**
   * Returns a place for the saver, up to {@code room} to the right and down. Each step jumps far,
   * and the places fill the room evenly (the R2 low-discrepancy sequence).
   */
  Point scattered(Size room) {
    return new Point(
        (int) ((steps * 0.7548776662466927 + 0.5) % 1 * (room.width() + 1)),
        (int) ((steps * 0.5698402909980532 + 0.5) % 1 * (room.height() + 1)));
  }

  /** Writes what a successor needs. */
  public void save(DataOutput out) throws IOException {
    out.writeLong(steps);
    out.writeLong(movedAt);
  }

  /** Goes on where a predecessor stopped. */
  public void restore(DataInput in) throws IOException {
    steps = in.readLong();
    movedAt = in.readLong();
  }
}
