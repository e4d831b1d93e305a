package pilotlight.driver.core.chip;

import java.util.Optional;

/**
 * The grey scale of a controller that has a linear table built in, and takes others as a list of
 * pulse widths.
 *
 * @param leastStep from one level to the next
 * @param brightest the top level's width under a gamma
 */
public record PulseWidths(GreyTable usual, int leastStep, int brightest) implements GreyScale {
  /** The longest pulse that the controllers can make. */
  public static final int LONGEST = 180;

  @Override
  public Command forGamma(double gamma) {
    return gamma == 1 ? Command.command(BUILT_IN) : load(usual.bent(gamma, leastStep, brightest));
  }

  @Override
  public Optional<String> objection(GreyTable table) {
    return table.longest() > LONGEST
        ? Optional.of("no width may be over " + LONGEST + ".")
        : table.stepOutside(leastStep, LONGEST);
  }

  @Override
  public Command load(GreyTable table) {
    return Command.command(LOAD, table.widths());
  }

  @Override
  public GreyTable read(Command load) {
    return GreyTable.of(load.parameters().stream().mapToInt(Integer::intValue).toArray());
  }
}
