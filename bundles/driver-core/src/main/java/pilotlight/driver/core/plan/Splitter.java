package pilotlight.driver.core.plan;

/**
 * Covers changes with windows by cutting along one axis into bands, and each band at its wide gaps
 * into pieces. The pieces of a band share an address range, which is sent once. Dynamic programming
 * finds the cheapest bands.
 */
final class Splitter {
  private final CostModel costs;

  // Runs of neighbouring lines with equal changes. No cut inside one can pay.
  private final int[] firstLine = new int[Bits.END];
  private final int[] lastLine = new int[Bits.END];
  private final long[] low = new long[Bits.END];
  private final long[] high = new long[Bits.END];

  /** The least cost of the runs from each index on, and the last run of the band that starts it. */
  private final long[] least = new long[Bits.END + 1];

  private final int[] bandEnd = new int[Bits.END];

  Splitter(CostModel costs) {
    this.costs = costs;
  }

  /** Adds windows that cover the changes inside {@code region}, and returns their cost. */
  long split(Changes changes, int region, Axis axis, Windows into) {
    int runs = gatherRuns(changes, region, axis);
    chooseBands(runs);
    long cost = 0;
    for (int run = 0; run < runs; run = bandEnd[run] + 1) {
      cost += addBand(changes, axis, run, bandEnd[run], into);
    }
    return cost;
  }

  private int gatherRuns(Changes changes, int region, Axis axis) {
    Axis across = axis.other();
    long lowMask = Bits.low(across.first(region), across.last(region));
    long highMask = Bits.high(across.first(region), across.last(region));
    long[] lines = changes.lines(axis);
    int runs = 0;
    for (int line = axis.first(region), last = axis.last(region); line <= last; line++) {
      long lineLow = lines[2 * line] & lowMask;
      long lineHigh = lines[2 * line + 1] & highMask;
      int open = runs - 1;
      if (open >= 0
          && lastLine[open] == line - 1
          && low[open] == lineLow
          && high[open] == lineHigh) {
        lastLine[open] = line;
      } else if ((lineLow | lineHigh) != 0) {
        firstLine[runs] = line;
        lastLine[runs] = line;
        low[runs] = lineLow;
        high[runs++] = lineHigh;
      }
    }
    return runs;
  }

  private void chooseBands(int runs) {
    // A band that is this much dearer than the best so far is not worth growing further.
    long hopeless = 2 * (costs.range() + costs.neighbour());
    least[runs] = 0;
    for (int start = runs - 1; start >= 0; start--) {
      long best = Long.MAX_VALUE;
      long bandLow = 0;
      long bandHigh = 0;
      for (int end = start; end < runs; end++) {
        bandLow |= low[end];
        bandHigh |= high[end];
        long cost =
            bandCost(bandLow, bandHigh, lastLine[end] - firstLine[start] + 1) + least[end + 1];
        if (cost <= best) {
          best = cost;
          bandEnd[start] = end;
        } else if (cost - best > hopeless) {
          break;
        }
      }
      least[start] = best;
    }
  }

  /** Each gap costs its pixels or a new window, whichever is less. */
  private long bandCost(long bandLow, long bandHigh, int thickness) {
    long perLine = thickness * costs.address();
    long cost = costs.range();
    int end = -1;
    for (int start = Bits.next(bandLow, bandHigh, 0);
        start < Bits.END;
        start = Bits.next(bandLow, bandHigh, end)) {
      cost += end < 0 ? costs.neighbour() : Math.min((start - end) * perLine, costs.neighbour());
      end = Bits.next(~bandLow, ~bandHigh, start);
      cost += (end - start) * perLine;
    }
    return cost;
  }

  private long addBand(Changes changes, Axis axis, int firstRun, int lastRun, Windows into) {
    long bandLow = 0;
    long bandHigh = 0;
    for (int run = firstRun; run <= lastRun; run++) {
      bandLow |= low[run];
      bandHigh |= high[run];
    }
    int band = axis.range(firstLine[firstRun], lastLine[lastRun]);
    long perLine = axis.extent(band) * costs.address();
    long cost = 0;
    int shared = Windows.NONE;
    int start = Bits.next(bandLow, bandHigh, 0);
    while (start < Bits.END) {
      int end;
      int next = start;
      do {
        end = Bits.next(~bandLow, ~bandHigh, next);
        next = Bits.next(bandLow, bandHigh, end);
      } while (next < Bits.END && (next - end) * perLine < costs.neighbour());
      int piece = band | axis.other().range(start, end - 1);
      int tight = changes.bounds(piece);
      if (costs.of(tight, shared) < costs.of(piece, shared)) {
        piece = tight;
      }
      cost += costs.of(piece, shared);
      into.add(piece);
      shared = axis.same(piece, band) ? piece : shared;
      start = next;
    }
    return cost;
  }
}
