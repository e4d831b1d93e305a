package pilotlight.driver.core.chip;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Edits an init list in place. Each register is then written once, with its final value and in the
 * datasheet's order, so that the list can be sent to a lit panel without a flicker.
 */
public final class Registers {
  private final List<Command> commands;

  public Registers(List<Command> init) {
    commands = new ArrayList<>(init);
  }

  /**
   * Puts a command in the place of the one that it overrules, or else at the end.
   *
   * @param rivals other opcodes that write the same register
   */
  public Registers set(Command command, int... rivals) {
    for (int i = 0; i < commands.size(); i++) {
      int opcode = commands.get(i).opcode();
      if (opcode == command.opcode() || IntStream.of(rivals).anyMatch(rival -> rival == opcode)) {
        commands.set(i, command);
        return this;
      }
    }
    commands.add(command);
    return this;
  }

  /** Puts a command right behind the one with this opcode. */
  public Registers insertAfter(int opcode, Command command) {
    commands.add(commands.indexOf(get(opcode)) + 1, command);
    return this;
  }

  /** Changes each parameter of a command that is in the list. */
  public Registers change(int opcode, IntUnaryOperator change) {
    return set(
        new Command(opcode, get(opcode).parameters().stream().map(change::applyAsInt).toList()));
  }

  /** Returns a command that is in the list. */
  public Command get(int opcode) {
    return find(opcode).orElseThrow();
  }

  public Optional<Command> find(int opcode) {
    return commands.stream().filter(c -> c.opcode() == opcode).findFirst();
  }

  /** Returns the first parameter of a command that is in the list. */
  public int value(int opcode) {
    return get(opcode).parameters().get(0);
  }

  public List<Command> toList() {
    return List.copyOf(commands);
  }
}
