package pilotlight.simulator.chip;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the Solomon display controllers have in common: commands with parameters, a write window,
 * and rows scanned onto COM lines. An instance lives from one reset to the next.
 */
public abstract sealed class Controller permits Ssd1322, Ssd1325, Ssd1351 {
  /** What is shown of the RAM. */
  enum Mode {
    ALL_OFF,
    ALL_ON,
    NORMAL,
    INVERSE
  }

  /** Hears what a controller makes of its input. */
  public interface Observer {
    /** Hears nothing. */
    Observer NONE =
        new Observer() {
          @Override
          public void received(String command) {}

          @Override
          public void violated(String rule) {}
        };

    /** A whole command arrived, such as {@code A0 14 11}. */
    void received(String command);

    /** The input broke a rule of the datasheet. */
    void violated(String rule);
  }

  static final int NO_ROW = -1;

  final Ram ram;
  final Window window;
  final int segmentsPerAddress;
  boolean on;
  boolean locked;
  Mode mode = Mode.NORMAL;
  boolean columnsMirrored;
  boolean scanReversed;
  int multiplex;
  int offset;
  int startLine;

  private final Observer observer;
  private final Map<Integer, Instruction> instructions = new HashMap<>();
  private final Map<Integer, Command> accepted = new HashMap<>();
  private @Nullable Command pending;
  private int pendingCount;
  private boolean writing;
  private boolean lastWasPixels;

  /** The bytes so far of one RAM address. */
  private int word;

  private int wordBytes;

  private record Instruction(int parameters, Consumer<Command> effect) {}

  Controller(Ram ram, int columns, Observer observer) {
    this.ram = ram;
    this.window = new Window(columns, ram.rows());
    this.segmentsPerAddress = ram.segments() / columns;
    this.multiplex = ram.rows();
    this.observer = observer;
    define(0x15, 2, c -> require(window.columns.select(c.get(0), c.get(1)), c, "no such columns"));
    define(0x75, 2, c -> require(window.rows.select(c.get(0), c.get(1)), c, "no such rows"));
    define(0xA1, 1, c -> startLine = inRange(c, 0, ram.rows() - 1));
    define(0xA2, 1, c -> offset = inRange(c, 0, ram.rows() - 1));
    define(0xAE, 0, c -> on = false);
    define(0xAF, 0, c -> on = true);
  }

  /** Takes one byte from the bus, with the level of D/C. */
  public final void receive(boolean data, int value) {
    lastWasPixels = data && !parametersAreData();
    if (pending != null && data == parametersAreData()) {
      pending.parameters()[pendingCount++] = (byte) value;
      executeIfWhole(pending);
    } else if (data) {
      receiveData(value);
    } else {
      begin(value);
    }
  }

  /** Takes an opcode and its parameters. */
  final void receiveCommand(List<Integer> bytes) {
    for (int i = 0; i < bytes.size(); i++) {
      receive(i > 0 && parametersAreData(), bytes.get(i));
    }
  }

  /** Takes a byte that the driver did not send, and so does not know of. */
  public final void receiveNoise(boolean data, int value) {
    int before = window.position();
    receive(data, value);
    lastWasPixels = false;
    if (window.position() != before) {
      window.markStrayed();
    }
  }

  /** Takes the rise of chip select. The chip without a write command needs another before it. */
  public final void deselected() {
    if (lastWasPixels) {
      violated("chip select rose right after RAM data, before a NOP");
    }
  }

  /** Drops a half-received command or pixel without complaint, where a fault has cut it short. */
  public final void abandonInput() {
    if (parametersAreData()) {
      pending = null;
    }
    wordBytes = 0;
    lastWasPixels = false;
  }

  /** Tells whether the display is on, not asleep. */
  public final boolean isOn() {
    return on;
  }

  public final boolean isLocked() {
    return locked;
  }

  /** Tells whether the controller is moving rows by itself. */
  public boolean isScrolling() {
    return false;
  }

  /** Returns by how many segments a row has moved up, once a scroll has run this long. */
  int scrolled(int row, Duration running) {
    return 0;
  }

  /** Returns the parameters with which a command was last accepted; empty if it never was. */
  public final List<Integer> register(int opcode) {
    Command command = accepted.get(opcode);
    return command == null
        ? List.of()
        : IntStream.range(0, command.parameters().length).mapToObj(command::get).toList();
  }

  /** Returns the current of red (0), green (1) or blue (2), as a share of the most there is. */
  abstract double current(int channel);

  /** Returns how long each grey level is lit in a row's period, in clocks. */
  abstract int[] pulseWidths();

  /** Tells whether COM lines are driven in the pattern that Newhaven's glass is bonded for. */
  abstract boolean comLayoutFits();

  /** Returns how many bytes fill one RAM address. */
  abstract int bytesPerAddress();

  /** Stores one address's bytes, the first of them highest, at the window's pointer. */
  abstract void store(int bytes);

  /** Tells whether parameters come with D/C high, and RAM data only after a write command. */
  boolean parametersAreData() {
    return true;
  }

  /** Tells whether a pixel's first colour goes to the segment that is red on Newhaven's glass. */
  boolean takesRedFirst() {
    return true;
  }

  /** Returns the number of COM lines across which a reversed scan is mirrored. */
  int mirroredLines() {
    return multiplex;
  }

  /** Returns the RAM row that a COM line shows, or {@link #NO_ROW}. */
  int rowOn(int com) {
    int line = scanReversed ? mirroredLines() - 1 - com : com;
    int position = (line + offset) % ram.rows();
    return line < 0 || position >= multiplex || !isScanned(position)
        ? NO_ROW
        : (position + startLine) % ram.rows();
  }

  boolean isScanned(int position) {
    return true;
  }

  /** Tells whether a command gets past the locks. */
  boolean admits(Command command) {
    if (locked && isPadding(command)) {
      return false;
    }
    return require(!locked || command.opcode() == 0xFD, command, "ignored, the chip is locked");
  }

  /** Tells whether a command does nothing by itself, so that nothing is lost if it is ignored. */
  private static boolean isPadding(Command command) {
    return command.opcode() == 0x5C || command.opcode() == 0xE3;
  }

  final void define(int opcode, int parameters, Consumer<Command> effect) {
    instructions.put(opcode, new Instruction(parameters, effect));
  }

  /** Defines a command that tunes the drive in a way that the emulated glass does not show. */
  final void defineAnalogue(int opcode, int parameters) {
    define(opcode, parameters, command -> {});
  }

  /** Defines the four commands from A4 on. */
  final void defineModes(Mode... modes) {
    for (int i = 0; i < modes.length; i++) {
      Mode chosen = modes[i];
      define(0xA4 + i, 0, command -> mode = chosen);
    }
  }

  final void startWriting() {
    writing = true;
  }

  /** Writes one cell of the pointer's row. The column remap acts on writing, not on scanning. */
  final void put(int segment, int value) {
    ram.set(columnsMirrored ? ram.segments() - 1 - segment : segment, window.rows.at(), value);
  }

  final boolean require(boolean holds, Command command, String otherwise) {
    if (!holds) {
      violated(command + ": " + otherwise);
    }
    return holds;
  }

  final void violated(String rule) {
    observer.violated(rule);
  }

  /** Returns the first parameter, brought into its range if it is not. */
  final int inRange(Command command, int min, int max) {
    int value = command.get(0);
    if (value < min || value > max) {
      violated("%s: the value must be from %02X to %02X".formatted(command, min, max));
    }
    return Math.max(min, Math.min(max, value));
  }

  /** Reads a table of pulse widths for the levels from 1 up. */
  final int[] greyTable(Command command, int leastStep) {
    int[] widths = new int[command.parameters().length + 1];
    boolean rises = true;
    for (int level = 1; level < widths.length; level++) {
      widths[level] = command.get(level - 1);
      rises &= level == 1 || widths[level] >= widths[level - 1] + leastStep;
    }
    require(
        rises && widths[widths.length - 1] <= 180,
        command,
        "widths must rise by " + leastStep + " or more, to 180 at most");
    return widths;
  }

  /** Returns a built-in table, in which levels 0 and 1 are both unlit. */
  static int[] linearTable(int levels, int step) {
    return IntStream.range(0, levels).map(level -> Math.max(0, level - 1) * step).toArray();
  }

  private void begin(int opcode) {
    checkNothingPending();
    if (wordBytes != 0) {
      violated("a command cut RAM data short, %d byte(s) into an address".formatted(wordBytes));
    }
    writing = false;
    wordBytes = 0;
    Instruction instruction = instructions.get(opcode);
    if (instruction == null) {
      violated("%02X: no such command".formatted(opcode));
    } else {
      pendingCount = 0;
      executeIfWhole(new Command(opcode, new byte[instruction.parameters()]));
    }
  }

  private void executeIfWhole(Command command) {
    pending = pendingCount < command.parameters().length ? command : null;
    Instruction instruction = instructions.get(command.opcode());
    if (pending == null && instruction != null) {
      observer.received(command.toString());
      if (admits(command)) {
        accepted.put(command.opcode(), command);
        instruction.effect().accept(command);
      }
    }
  }

  private void receiveData(int value) {
    checkNothingPending();
    if (!writing && parametersAreData()) {
      violated("data that no command asked for");
      return;
    }
    word = wordBytes == 0 ? value : word << 8 | value;
    if (++wordBytes == bytesPerAddress()) {
      wordBytes = 0;
      if (window.hasStrayed()) {
        violated("RAM data went to where noise had left the pointer");
      }
      store(word);
      window.advance();
    }
  }

  private void checkNothingPending() {
    if (pending != null) {
      violated(
          "%02X: cut short after %d of %d parameters"
              .formatted(pending.opcode(), pendingCount, pending.parameters().length));
      pending = null;
    }
  }
}
