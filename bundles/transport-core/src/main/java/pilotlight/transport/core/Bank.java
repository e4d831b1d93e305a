package pilotlight.transport.core;

import java.io.IOException;
import java.util.List;
import pilotlight.transport.core.Board.Line;
import pilotlight.transport.core.Board.Output;

/**
 * Lines that were claimed together, and so can change in one call but only be released together.
 * Their levels are guarded by {@link #lock()}.
 */
final class Bank {
  private final BusLock.Part lock = new BusLock.Part();
  private final List<Line> lines;
  private final Board.Outputs outputs;
  private int levels;

  /** Lines whose last write failed, so that their level is not known. */
  private int doubtful;

  Bank(Board board, String panel, List<Output> wanted) throws IOException {
    lines = wanted.stream().map(Output::line).toList();
    for (int i = 0; i < wanted.size(); i++) {
      levels |= wanted.get(i).high() ? 1 << i : 0;
    }
    outputs = board.claim(panel, wanted);
  }

  BusLock.Part lock() {
    return lock;
  }

  /** Returns a line's bit, or 0 if it is not of this bank. */
  int bitOf(Line line) {
    int index = lines.indexOf(line);
    return index < 0 ? 0 : 1 << index;
  }

  void drive(int mask, int wanted) throws IOException {
    int changed = ((levels ^ wanted) | doubtful) & mask;
    if (changed != 0) {
      levels = (levels & ~mask) | (wanted & mask);
      doubtful |= changed;
      outputs.write(changed, levels);
      doubtful &= ~changed;
    }
  }

  void release() {
    outputs.close();
  }
}
