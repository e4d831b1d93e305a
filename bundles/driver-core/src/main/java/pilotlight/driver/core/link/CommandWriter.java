package pilotlight.driver.core.link;

import static pilotlight.driver.core.plan.Axis.COLUMNS;
import static pilotlight.driver.core.plan.Axis.ROWS;

import java.io.IOException;
import java.util.List;
import pilotlight.driver.core.bus.CommandBus;
import pilotlight.driver.core.bus.Wires;
import pilotlight.driver.core.chip.Command;
import pilotlight.driver.core.chip.Dialect;
import pilotlight.driver.core.plan.Windows;
import pilotlight.driver.core.settings.DisplaySettings;

/**
 * Writes commands to a bus in a controller's dialect, and skips those that would change nothing.
 */
final class CommandWriter {
  private final CommandBus bus;
  private final Dialect dialect;

  /** The controller's address ranges. Its write pointer is at their start. */
  private int window = Windows.NONE;

  private long bytes;

  CommandWriter(DisplaySettings settings, Wires wires) {
    dialect = settings.controller().dialect();
    bus = CommandBus.of(settings.wiring().bus(), wires, dialect.padding());
  }

  /** Returns the window that need not be set again, or {@link Windows#NONE}. */
  int window() {
    return window;
  }

  /** Stops relying on the controller's address ranges. */
  void forgetWindow() {
    window = Windows.NONE;
  }

  /** Sends commands. It counts through the list because an iterator would be an allocation. */
  void send(List<Command> commands) throws IOException {
    for (int i = 0; i < commands.size(); i++) {
      List<Integer> parameters = commands.get(i).parameters();
      opcode(commands.get(i).opcode());
      for (int p = 0; p < parameters.size(); p++) {
        parameter(parameters.get(p));
      }
    }
  }

  /** Sends a command that has no parameters. */
  void opcode(int opcode) throws IOException {
    bus.write(opcode, false);
    bytes++;
  }

  /** Keeps the chip selected from pixels to the command behind them, in this exchange. */
  void holdAfterPixels() {
    bus.holdAfterData();
  }

  /**
   * Sends a window of an image whose left edge is at this column address.
   *
   * @param addresses how many of the window's addresses, row by row. Short of all, the write
   *     pointer stays inside the window, so the next one gets both of its ranges.
   */
  void write(int next, int addresses, RamImage image, int firstColumn) throws IOException {
    int left = COLUMNS.first(next);
    int right = COLUMNS.last(next);
    if (!COLUMNS.same(next, window)) {
      range(Command.COLUMN_RANGE, firstColumn + left, firstColumn + right);
    }
    if (!ROWS.same(next, window)) {
      range(Command.ROW_RANGE, ROWS.first(next), ROWS.last(next));
    }
    // Even for the same window again: no datasheet says how long a write stays open.
    if (dialect.beforePixels().isPresent()) {
      opcode(dialect.beforePixels().getAsInt());
    }
    int width = COLUMNS.extent(next);
    for (int row = ROWS.first(next), rest = addresses; rest > 0; row++, rest -= width) {
      int length = image.offset(Math.min(rest, width), 0);
      bus.data(image.bytes(), image.offset(left, row), length);
      bytes += length;
    }
    window = addresses == Windows.area(next) ? next : Windows.NONE;
  }

  /** Ends a frame's windows. */
  void endPixels() throws IOException {
    if (dialect.afterPixels().isPresent()) {
      opcode(dialect.afterPixels().getAsInt());
    }
  }

  /** Sends all that is queued, and returns the bytes sent since the last call. */
  long finish() throws IOException {
    bus.finish();
    long sent = bytes;
    bytes = 0;
    return sent;
  }

  private void range(int opcode, int first, int last) throws IOException {
    opcode(opcode);
    parameter(first);
    parameter(last);
  }

  private void parameter(int value) throws IOException {
    bus.write(value, dialect.parametersAreData());
    bytes++;
  }
}
