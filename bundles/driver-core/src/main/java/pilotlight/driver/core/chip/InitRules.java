package pilotlight.driver.core.chip;

import static pilotlight.driver.core.chip.Command.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What turns a maker's init list into one that the driver can rely on.
 *
 * @param opening unlocks the controller and switches the display off
 * @param essentials the registers that the picture depends on, for a list that leaves them out
 * @param own a sample of each further command that the driver sends as it sees fit
 * @param rivals the opcodes that write the same register as another
 * @param multiplex the opcode that sets the number of rows, less one
 * @param remap sets the remap bits that concern the order in which the driver sends pixels
 */
public record InitRules(
    List<Command> opening,
    List<Command> essentials,
    List<Command> own,
    List<Integer> rivals,
    int multiplex,
    IntUnaryOperator remap) {
  private static final List<Command> OWN_EVERYWHERE =
      List.of(
          command(Command.COLUMN_RANGE, 0x00, 0x3F),
          command(Command.ROW_RANGE, 0x00, 0x3F),
          command(0xA4),
          command(0xA5),
          command(0xA6),
          command(0xA7), // The display modes.
          command(Command.DISPLAY_ON));

  /** Returns a sample of each command that is dropped from a maker's list. */
  public List<Command> dropped() {
    return Stream.of(opening, OWN_EVERYWHERE, own).flatMap(List::stream).toList();
  }

  /** Returns the opening, the list's registers in its order, and the essentials that it lacks. */
  public List<Command> complete(List<Command> list) {
    Set<Integer> dropped = dropped().stream().map(Command::opcode).collect(Collectors.toSet());
    Registers registers = new Registers(opening);
    for (Command command : list) {
      if (!dropped.contains(command.opcode())) {
        registers.set(command, rivalsOf(command));
      }
    }
    for (Command essential : essentials) {
      if (IntStream.of(rivalsOf(essential)).allMatch(opcode -> registers.find(opcode).isEmpty())) {
        registers.set(essential);
      }
    }
    List<Integer> fitted = new ArrayList<>(registers.get(Command.REMAP).parameters());
    fitted.set(0, remap.applyAsInt(fitted.get(0)));
    return registers.set(new Command(Command.REMAP, fitted)).toList();
  }

  /** Returns the opcodes that write a command's register, with its own. */
  private int[] rivalsOf(Command command) {
    return rivals.contains(command.opcode())
        ? rivals.stream().mapToInt(Integer::intValue).toArray()
        : new int[] {command.opcode()};
  }
}
