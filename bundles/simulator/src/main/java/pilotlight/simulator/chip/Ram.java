package pilotlight.simulator.chip;

import java.util.Arrays;
import java.util.BitSet;

/** Display RAM, one cell for each segment (or colour pixel) and row. It powers up as noise. */
final class Ram {
  private final int segments;
  private final int[] cells;
  private final BitSet written = new BitSet();
  private final int cellMask;

  Ram(int segments, int rows, int cellMask) {
    this.segments = segments;
    this.cells = new int[segments * rows];
    this.cellMask = cellMask;
    Arrays.setAll(cells, this::noise);
  }

  int segments() {
    return segments;
  }

  int rows() {
    return cells.length / segments;
  }

  int get(int segment, int row) {
    return cells[row * segments + segment];
  }

  boolean isWritten(int segment, int row) {
    return written.get(row * segments + segment);
  }

  void set(int segment, int row, int value) {
    cells[row * segments + segment] = value;
    written.set(row * segments + segment);
  }

  /** Leaves rows undefined. */
  void scramble(int firstRow, int count) {
    for (int i = firstRow * segments; i < (firstRow + count) * segments; i++) {
      cells[i] = noise(i);
      written.clear(i);
    }
  }

  private int noise(int index) {
    int mixed = index * 0x9E3779B1;
    return (((mixed ^ (mixed >>> 15)) * 0x85EBCA6B) >>> 8) & cellMask;
  }
}
