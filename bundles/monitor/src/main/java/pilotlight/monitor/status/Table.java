package pilotlight.monitor.status;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pilotlight.foundation.text.Quote;

/** Lines up text in columns for a terminal. */
public final class Table {
  private final List<List<String>> rows = new ArrayList<>();
  private final int[] widths;

  /** Starts a table with these headings. */
  public Table(String... headings) {
    widths = new int[headings.length];
    add((Object[]) headings);
  }

  /** Adds one cell for each heading. */
  public void add(Object... cells) {
    List<String> row =
        Arrays.stream(cells)
            .map(cell -> Quote.printable(String.valueOf(cell).replace('\n', ' ')))
            .toList();
    for (int column = 0; column < widths.length; column++) {
      widths[column] = Math.max(widths[column], row.get(column).length());
    }
    rows.add(row);
  }

  @Override
  public String toString() {
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        line.append(cell).append(" ".repeat(widths[column] - cell.length() + 2));
      }
      lines.add(line.toString().stripTrailing());
    }
    return String.join("\n", lines);
  }
}
