package pilotlight.screen.text;

import java.util.stream.IntStream;
import pilotlight.api.graphics.Box;

/**
 * The pixels of one small character, with no dark row or column around them.
 *
 * @param top the first row, from the baseline: negative above it
 * @param rows one bit for each pixel; bit 0 is the leftmost
 */
record Sprite(int top, int[] rows) {
  /** Returns the sprite of all that is lit in some rows. */
  static Sprite trimmed(int top, int[] rows) {
    int first = 0;
    int end = rows.length;
    while (rows[first] == 0) {
      first++;
    }
    while (rows[end - 1] == 0) {
      end--;
    }
    int margin = Integer.numberOfTrailingZeros(columns(rows));
    int[] kept = new int[end - first];
    for (int y = 0; y < kept.length; y++) {
      kept[y] = rows[first + y] >> margin;
    }
    return new Sprite(top + first, kept);
  }

  int width() {
    return Integer.SIZE - Integer.numberOfLeadingZeros(columns(rows));
  }

  int height() {
    return rows.length;
  }

  /** Returns this with its strokes a pixel wider, except where that would close a gap. */
  Sprite heavier() {
    int[] wider = new int[rows.length];
    for (int y = 0; y < wider.length; y++) {
      wider[y] = rows[y] | ((rows[y] << 1) & ~(rows[y] >> 1));
    }
    return new Sprite(top, wider);
  }

  /** Returns this with its middle column twice, so that it can be centred on an even width. */
  Sprite stretched() {
    int middle = width() / 2;
    int left = (2 << middle) - 1;
    return new Sprite(
        top,
        IntStream.of(rows).map(row -> (row & left) | (row >> middle << (middle + 1))).toArray());
  }

  /** Returns this without the inner row that is most like the one under it. */
  Sprite shorter() {
    int spare = 1;
    for (int y = 2; y < rows.length - 1; y++) {
      if (change(y) < change(spare)) {
        spare = y;
      }
    }
    int dropped = spare;
    return new Sprite(
        top + 1,
        IntStream.range(0, rows.length).filter(y -> y != dropped).map(y -> rows[y]).toArray());
  }

  /** Returns this with a mark whose top left is at a column of this and a row from the baseline. */
  Sprite with(Sprite mark, int x, int y) {
    int first = Math.min(top, y);
    int[] both = new int[Math.max(top + height(), y + mark.height()) - first];
    for (int i = 0; i < height(); i++) {
      both[top - first + i] = rows[i] << Math.max(0, -x);
    }
    for (int i = 0; i < mark.height(); i++) {
      both[y - first + i] |= mark.rows[i] << Math.max(0, x);
    }
    return new Sprite(first, both);
  }

  /** Returns the glyph in the middle of a cell, whose first column stays dark. */
  Glyph inCell(int cell) {
    Box ink = new Box((cell + 1 - width()) / 2, top, width(), height());
    return Glyph.of(cell, ink, (x, y) -> (rows[y] >> x & 1) == 1);
  }

  private int change(int y) {
    return Integer.bitCount(rows[y] ^ rows[y + 1]);
  }

  private static int columns(int[] rows) {
    int lit = 0;
    for (int row : rows) {
      lit |= row;
    }
    return lit;
  }
}
