package pilotlight.driver.core.settings;

import static pilotlight.driver.core.chip.Command.command;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import pilotlight.api.RefusedException;
import pilotlight.api.graphics.Rotation;
import pilotlight.api.graphics.Size;
import pilotlight.driver.core.chip.Command;
import pilotlight.driver.core.chip.Controller;
import pilotlight.driver.core.chip.Mounting;
import pilotlight.driver.core.chip.PanelModel;
import pilotlight.driver.core.chip.Registers;
import pilotlight.foundation.settings.Key;
import pilotlight.foundation.settings.Syntax;
import pilotlight.foundation.settings.Values;

/** The keys that say how the glass is mounted, and how it differs from the model's. */
final class GlassKeys {
  private static final Key<Rotation> ROTATION =
      Key.withDefault(
          "rotation",
          Syntax.choice(List.of(Rotation.values()), turn -> String.valueOf(turn.degrees())),
          "0",
          "How far the picture is turned clockwise: 0, 90, 180 or 270.");
  private static final Key<Boolean> MIRROR_X =
      Key.withDefault("mirror.x", Syntax.flag(), "false", "Swaps the glass's left and right.");
  private static final Key<Boolean> MIRROR_Y =
      Key.withDefault("mirror.y", Syntax.flag(), "false", "Swaps the glass's top and bottom.");
  private static final Key<String> COLOR_ORDER =
      Key.withDefault(
          "color.order",
          Syntax.choice(List.of("rgb", "bgr"), order -> order),
          "rgb",
          "The order of the glass's colours: rgb or bgr.");
  private static final Key<Integer> WIDTH =
      Key.optional(
          "width", Syntax.integer(16, 480), "The glass's pixels across. Default: the model's.");
  private static final Key<Integer> HEIGHT =
      Key.optional("height", Syntax.integer(16, 128), "The glass's rows. Default: the model's.");
  private static final Key<Integer> COLUMN_OFFSET =
      Key.optional(
          "column.offset",
          Syntax.integer(0, 127),
          "The column address of the glass's left edge. Default: the model's.");
  private static final Key<Integer> START_LINE =
      Key.optional(
          "start.line", Syntax.integer(0, 127), "The display start line. Default: the model's.");
  private static final Key<List<Command>> REGISTERS =
      Key.optional(
          "registers",
          Syntax.list(GlassKeys::hex),
          "Commands in hex that replace the model's, such as B1 F2, BB 1F.");

  static final List<Key<?>> ALL =
      List.of(
          ROTATION,
          MIRROR_X,
          MIRROR_Y,
          COLOR_ORDER,
          WIDTH,
          HEIGHT,
          COLUMN_OFFSET,
          START_LINE,
          REGISTERS);

  private GlassKeys() {}

  static Mounting mounting(Values values) {
    return new Mounting(values.get(ROTATION), values.get(MIRROR_X), values.get(MIRROR_Y));
  }

  /** Returns the model with the differences of the user's glass, which must fit the RAM. */
  static PanelModel adapt(Values values, Controller controller, PanelModel model)
      throws RefusedException {
    if (values.isGiven(COLOR_ORDER) && !model.glass().depth().isColor()) {
      throw values.refuse(COLOR_ORDER, "the " + model.name() + " has no colours. Remove this key.");
    }
    Size ram = controller.ram();
    int step = model.format().pixelsPerColumn();
    int width = values.find(WIDTH).orElse(model.glass().size().width());
    int height = values.find(HEIGHT).orElse(model.rows());
    int offset = values.find(COLUMN_OFFSET).orElse(model.firstColumn());
    if (width % step != 0) {
      throw values.refuse(WIDTH, "expected a multiple of " + step + ", not " + width + ".");
    }
    if (offset + width / step > ram.width()) {
      throw values.refuse(
          values.isGiven(COLUMN_OFFSET) ? COLUMN_OFFSET : WIDTH,
          "%s pixels from column %s end in column %s, but the %s's last is %s. Lower column.offset or width."
              .formatted(
                  width, offset, offset + width / step - 1, controller.name(), ram.width() - 1));
    }
    if (height > ram.height() || values.find(START_LINE).orElse(0) >= ram.height()) {
      throw values.refuse(
          height > ram.height() ? HEIGHT : START_LINE,
          "the %s has only %s rows.".formatted(controller.name(), ram.height()));
    }
    boolean blueFirst = values.get(COLOR_ORDER).equals("bgr");
    return model.withGlass(
        new Size(width, height), offset, blueFirst, init(values, controller, model));
  }

  private static List<Command> init(Values values, Controller controller, PanelModel model)
      throws RefusedException {
    Registers init = new Registers(model.init());
    for (Command wanted : values.find(REGISTERS).orElse(List.of())) {
      Map<Integer, Command> adjustable = adjustable(controller);
      Optional<Command> sample = Optional.ofNullable(adjustable.get(wanted.opcode()));
      if (sample.isEmpty()) {
        String known =
            adjustable.keySet().stream().map("%02X"::formatted).collect(Collectors.joining(", "));
        throw values.refuse(
            REGISTERS,
            "%02X is none of the %s's adjustable commands: %s."
                .formatted(wanted.opcode(), controller.name(), known));
      }
      if (sample.get().parameters().size() != wanted.parameters().size()) {
        throw values.refuse(
            REGISTERS,
            "%s has the wrong length. It should look like %s.".formatted(wanted, sample.get()));
      }
      init.set(wanted);
    }
    values.find(START_LINE).ifPresent(line -> init.set(command(Command.START_LINE, line)));
    return init.toList();
  }

  /** Returns the commands that differ between modules. Windows and locks are the driver's own. */
  private static Map<Integer, Command> adjustable(Controller controller) {
    Map<Integer, Command> commands = new TreeMap<>();
    controller.models().stream()
        .flatMap(model -> model.init().stream())
        .filter(command -> !command.parameters().isEmpty())
        .forEach(command -> commands.put(command.opcode(), command));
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
