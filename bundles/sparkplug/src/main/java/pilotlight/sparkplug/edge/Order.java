package pilotlight.sparkplug.edge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Gives an edge node's messages places on an endless line. Their own numbers wrap at 256, and a
 * clustered broker may swap neighbours.
 */
final class Order {
  static final int UNKNOWN = -1;

  private static final int WRAP = 256;

  /** The place that is kept for a message that has not come, and until when. */
  private record Gap(long place, long until) {}

  private final Map<Integer, Gap> missing = new HashMap<>();

  private int newestNumber = UNKNOWN;
  private long newestPlace;

  int newestNumber() {
    return newestNumber;
  }

  /** Starts afresh from a message's number, and returns its place. */
  long restart(int number) {
    missing.clear();
    newestNumber = number;
    return ++newestPlace;
  }

  /** Tells whether a message with this number comes straight after the newest. */
  boolean continuesWith(OptionalInt number) {
    return newestNumber != UNKNOWN && number.equals(OptionalInt.of((newestNumber + 1) % WRAP));
  }

  /** Notes a message, and returns its place. Those that it skips may come until a deadline. */
  long place(OptionalInt given, long deadline) {
    int number = given.orElse(newestNumber);
    Gap kept = missing.get(number);
    if (kept != null && newestPlace - kept.place() < WRAP / 2) {
      missing.remove(number);
      return kept.place();
    }
    if (newestNumber != UNKNOWN && number != newestNumber) {
      for (int next = (newestNumber + 1) % WRAP; next != number; next = (next + 1) % WRAP) {
        Gap older = missing.get(next);
        missing.put(next, new Gap(++newestPlace, older == null ? deadline : older.until()));
      }
    }
    newestNumber = number;
    return ++newestPlace;
  }

  int gaps() {
    return missing.size();
  }

  /** Returns the nanoseconds until a message is overdue; the largest long for never. */
  long timeLeft(long now) {
    return missing.values().stream()
        .mapToLong(gap -> gap.until() - now)
        .min()
        .orElse(Long.MAX_VALUE);
  }

  /** Stops waiting for overdue messages, and returns the place of the last; 0 for none. */
  long giveUp(long now) {
    List<Gap> overdue = missing.values().stream().filter(gap -> gap.until() - now <= 0).toList();
    missing.values().removeAll(overdue);
    return overdue.stream().mapToLong(Gap::place).max().orElse(0);
  }
}
