package pilotlight.driver.core.settings;

import static pilotlight.driver.core.chip.Command.command;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import pilotlight.api.RefusedException;
import pilotlight.driver.core.chip.Command;
import pilotlight.driver.core.chip.Controller;
import pilotlight.driver.core.chip.GreyScale;
import pilotlight.driver.core.chip.GreyTable;
import pilotlight.driver.core.chip.InitRules;
import pilotlight.driver.core.chip.Registers;
import pilotlight.foundation.settings.Key;
import pilotlight.foundation.settings.Syntax;
import pilotlight.foundation.settings.Values;

/** The keys that give a module's registers. */
final class InitKeys {
  static final Key<List<Command>> INIT =
      Key.optional(
          "init",
          Syntax.list(InitKeys::hex),
          "The maker's init list in hex, such as AE, B3 91, CA 3F. Default: the model's.");
  static final Key<List<Integer>> GREY_TABLE =
      Key.optional(
          "grey.table",
          Syntax.list(Syntax.integer(0, 255)),
          "The pulse width of each grey level from 1 up. Default: the init list's.");
  private static final Key<Integer> START_LINE =
      Key.optional(
          "start.line", Syntax.integer(0, 127), "The display start line. Default: the model's.");
  private static final Key<List<Command>> REGISTERS =
      Key.optional(
          "registers",
          Syntax.list(InitKeys::hex),
          "Commands in hex that replace the model's, such as B1 F2, BB 1F.");

  static final List<Key<?>> ALL = List.of(INIT, GREY_TABLE, START_LINE, REGISTERS);

  private final Values values;
  private final Controller controller;

  InitKeys(Values values, Controller controller) {
    this.values = values;
    this.controller = controller;
  }

  /** Returns the maker's list, made complete, if one is given. */
  Optional<List<Command>> recommended() throws RefusedException {
    if (!values.isGiven(INIT)) {
      return Optional.empty();
    }
    InitRules rules = controller.initRules();
    GreyScale greys = controller.greyScale();
    Map<Integer, Command> known = new TreeMap<>();
    rules.rivals().forEach(opcode -> known.put(opcode, command(opcode)));
    rules.dropped().forEach(sample -> known.put(sample.opcode(), sample));
    known.putAll(adjustable());
    known.put(GreyScale.LOAD, greys.load(greys.usual()));
    List<Command> list = rules.complete(checked(INIT, known, "commands"));
    if (controller.current(new Registers(list)) == 0) {
      throw values.refuse(INIT, "its contrast is 0, so the glass would stay dark.");
    }
    Optional<String> objection = greys.objection(greys.after(list));
    if (objection.isPresent()) {
      throw values.refuse(INIT, "in the grey table of B8, " + objection.get());
    }
    return Optional.of(list);
  }

  /** Returns a list with the registers that the other keys replace, for this many rows. */
  List<Command> adjusted(List<Command> recommended, int rows) throws RefusedException {
    Registers init = new Registers(recommended);
    if (values.isGiven(REGISTERS)) {
      checked(REGISTERS, adjustable(), "adjustable commands").forEach(init::set);
    }
    int ramRows = controller.ram().height();
    if (values.find(START_LINE).orElse(0) >= ramRows) {
      throw values.refuse(
          START_LINE, "the %s has only %s rows.".formatted(controller.name(), ramRows));
    }
    values.find(START_LINE).ifPresent(line -> init.set(command(Command.START_LINE, line)));
    if (values.isGiven(GREY_TABLE)) {
      init.set(controller.greyScale().load(greyTable()), GreyScale.BUILT_IN);
    }
    // What 0.1.0 took, a model with registers and a height, is not judged as a whole.
    if (values.isGiven(INIT)) {
      checkScan(init, rows);
    }
    if (values.isGiven(INIT) || values.isGiven(GREY_TABLE)) {
      Optional<String> objection = controller.objection(init);
      if (objection.isPresent()) {
        throw values.refuse(values.isGiven(GREY_TABLE) ? GREY_TABLE : INIT, objection.get());
      }
    }
    return init.toList();
  }

  /** Refuses a scan that leaves rows of the glass out, or goes beyond the controller's. */
  private void checkScan(Registers init, int rows) throws RefusedException {
    int multiplex = controller.initRules().multiplex();
    int scanned = init.value(multiplex) + 1;
    int most = controller.ram().height();
    if (scanned >= rows && scanned <= most) {
      return;
    }
    Command scan = init.get(multiplex);
    throw values.refuse(
        values.find(REGISTERS).orElse(List.of()).contains(scan) ? REGISTERS : INIT,
        scanned < rows
            ? "%s scans %s rows, but the height is %s.".formatted(scan, scanned, rows)
            : "%s scans %s rows, but the %s has only %s."
                .formatted(scan, scanned, controller.name(), most));
  }

  private GreyTable greyTable() throws RefusedException {
    List<Integer> widths = values.get(GREY_TABLE);
    int needed = controller.greyScale().usual().levels() - 1;
    if (widths.size() != needed) {
      throw values.refuse(
          GREY_TABLE,
          "expected %s widths, for level 1 up, not %s.".formatted(needed, widths.size()));
    }
    GreyTable table = GreyTable.of(widths.stream().mapToInt(Integer::intValue).toArray());
    Optional<String> objection = controller.greyScale().objection(table);
    if (objection.isPresent()) {
      throw values.refuse(GREY_TABLE, objection.get());
    }
    return table;
  }

  /** Returns a key's commands, if each has the opcode and the length of a sample. */
  private List<Command> checked(Key<List<Command>> key, Map<Integer, Command> samples, String kind)
      throws RefusedException {
    for (Command wanted : values.get(key)) {
      Command sample = samples.get(wanted.opcode());
      if (sample == null) {
        String known =
            samples.keySet().stream().map("%02X"::formatted).collect(Collectors.joining(", "));
        throw values.refuse(
            key,
            "%02X is none of the %s's %s: %s."
                .formatted(wanted.opcode(), controller.name(), kind, known));
      }
      if (sample.parameters().size() != wanted.parameters().size()) {
        throw values.refuse(
            key, "%s has the wrong length. It should look like %s.".formatted(wanted, sample));
      }
    }
    return values.get(key);
  }

  /** Returns the commands that differ between modules. Windows and locks are the driver's own. */
  private Map<Integer, Command> adjustable() {
    Map<Integer, Command> commands = new TreeMap<>();
    controller.models().stream()
        .flatMap(model -> model.init().stream())
        .filter(command -> !command.parameters().isEmpty())
        .forEach(command -> commands.putIfAbsent(command.opcode(), command));
    commands.remove(Command.COLUMN_RANGE);
    commands.remove(Command.ROW_RANGE);
    controller.lock(true).forEach(command -> commands.remove(command.opcode()));
    return commands;
  }

  private static Command hex(String text) throws RefusedException {
    List<String> words = List.of(text.split("\\s+"));
    if (!words.stream().allMatch(word -> word.matches("(0[xX])?\\p{XDigit}{2}"))) {
      throw Syntax.expected("a command and its parameters in hex, such as B4 A0 FD", text);
    }
    int[] bytes =
        words.stream().mapToInt(w -> Integer.parseInt(w.substring(w.length() - 2), 16)).toArray();
    return command(bytes[0], Arrays.copyOfRange(bytes, 1, bytes.length));
  }
}
