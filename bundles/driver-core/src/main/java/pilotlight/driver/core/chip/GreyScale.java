package pilotlight.driver.core.chip;

import java.util.List;
import java.util.Optional;

/** How a controller takes its grey table. */
public interface GreyScale {
  int LOAD = 0xB8;
  int BUILT_IN = 0xB9;

  /** Returns the table of a module that has none of its own. */
  GreyTable usual();

  /** Returns the command that comes as near to a gamma as the controller can. */
  Command forGamma(double gamma);

  /** Returns why the controller cannot take a table that has the usual number of levels, if so. */
  Optional<String> objection(GreyTable table);

  /** Returns the {@link #LOAD} command for a table. */
  Command load(GreyTable table);

  /** Returns the table of a {@link #LOAD} command. */
  GreyTable read(Command load);

  /** Returns the table that is in force after these commands. */
  default GreyTable after(List<Command> commands) {
    return new Registers(commands).find(LOAD).map(this::read).orElseGet(this::usual);
  }
}
