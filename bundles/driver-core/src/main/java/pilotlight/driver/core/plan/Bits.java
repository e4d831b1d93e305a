package pilotlight.driver.core.plan;

/** Sets of up to 128 addresses, each held in a low and a high {@code long}. */
final class Bits {
  /** What a search returns if it finds nothing. */
  static final int END = 128;

  private Bits() {}

  /** Returns the low half of the set from {@code first} to {@code last}. */
  static long low(int first, int last) {
    return below(last + 1) & ~below(first);
  }

  /** Returns the high half of the set from {@code first} to {@code last}. */
  static long high(int first, int last) {
    return low(first - Long.SIZE, last - Long.SIZE);
  }

  /** Returns the first member at or after {@code from}. */
  static int next(long low, long high, int from) {
    long rest = low & ~below(from);
    return rest != 0
        ? Long.numberOfTrailingZeros(rest)
        : Long.SIZE + Long.numberOfTrailingZeros(high & ~below(from - Long.SIZE));
  }

  /** Returns the last member of a set that is not empty. */
  static int last(long low, long high) {
    return high != 0 ? 127 - Long.numberOfLeadingZeros(high) : 63 - Long.numberOfLeadingZeros(low);
  }

  private static long below(int bit) {
    return bit <= 0 ? 0 : -1L >>> Math.max(0, Long.SIZE - bit);
  }
}
