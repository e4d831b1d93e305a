package pilotlight.driver.ssd1325;

import java.util.Optional;
import pilotlight.driver.core.chip.Command;
import pilotlight.driver.core.chip.GreyScale;
import pilotlight.driver.core.chip.GreyTable;

/**
 * The SSD1325's grey table: level 1's width, and each later level's distance from the one below,
 * less one. Each has three bits. Level 1 has a byte of its own, and two levels share each other
 * byte, the lower in the low half.
 */
final class GreySteps implements GreyScale {
  private static final int FIELD = 0x07;
  private static final int LONGEST_STEP = FIELD + 1;
  private static final GreyTable USUAL =
      GreyTable.of(1, 3, 5, 8, 11, 14, 18, 22, 27, 32, 38, 44, 51, 58, 66);

  @Override
  public GreyTable usual() {
    return USUAL;
  }

  @Override
  public Command forGamma(double gamma) {
    int[] widths = USUAL.bent(gamma, 1, USUAL.longest()).widths();
    for (int i = 1; i < widths.length; i++) {
      widths[i] = Math.min(widths[i], widths[i - 1] + LONGEST_STEP);
    }
    return load(GreyTable.of(widths));
  }

  @Override
  public Optional<String> objection(GreyTable table) {
    return table.width(1) > FIELD
        ? Optional.of("level 1 may not be over " + FIELD + ".")
        : table.stepOutside(1, LONGEST_STEP);
  }

  @Override
  public Command load(GreyTable table) {
    int[] bytes = new int[8];
    bytes[0] = table.width(1);
    for (int level = 2; level < table.levels(); level++) {
      bytes[level / 2] |= (table.width(level) - table.width(level - 1) - 1) << (level % 2 * 4);
    }
    return Command.command(LOAD, bytes);
  }

  @Override
  public GreyTable read(Command load) {
    int[] widths = new int[USUAL.levels() - 1];
    widths[0] = load.parameters().get(0) & FIELD;
    for (int level = 2; level < USUAL.levels(); level++) {
      int field = load.parameters().get(level / 2) >> (level % 2 * 4) & FIELD;
      widths[level - 1] = widths[level - 2] + field + 1;
    }
    return GreyTable.of(widths);
  }
}
