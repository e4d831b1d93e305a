package pilotlight.simulator.chip;

import java.time.Duration;
import java.util.Set;

/**
 * The SSD1351: 128 by 128 pixels of three colours with 64 levels. A cell is {@code 0xRRGGBB}, each
 * colour widened to eight bits by repeating its top bits. On Newhaven's glass, colour A is blue.
 */
final class Ssd1351 extends Controller {
  private static final int[] LINEAR = linearTable(64, 2);
  private static final Set<Integer> PROTECTED = Set.of(0xA2, 0xB1, 0xB3, 0xBB, 0xBE, 0xC1);

  /** The datasheet gives no rate. This is a guess for "normal"; each slower one takes double. */
  private static final Duration SCROLL_STEP = Duration.ofMillis(20);

  private boolean protectedOpen;
  private boolean redFirst;
  private boolean comSplit = true;
  private boolean deep;
  private int[] contrast = {0x8A, 0x51, 0x8A};
  private int master = 0x0F;
  private int[] table = LINEAR;
  private int firstScrolledRow;
  private int scrolledRows;
  private boolean towardsSeg0;
  private int interval;
  private boolean scrolling;

  Ssd1351(Observer observer) {
    super(new Ram(128, 128, 0xFFFFFF), 128, observer);
    offset = 0x60;
    define(0x5C, 0, c -> startWriting());
    define(0x96, 5, this::prepareScroll);
    define(0x9E, 0, c -> stopScroll());
    define(0x9F, 0, c -> scrolling = scrolledRows > 0);
    define(0xA0, 1, this::remap);
    defineModes(Mode.ALL_OFF, Mode.ALL_ON, Mode.NORMAL, Mode.INVERSE);
    define(0xAB, 1, c -> inRange(c, 0, 1));
    for (int noOperation : new int[] {0xAD, 0xB0, 0xD1, 0xE3}) {
      define(noOperation, 0, c -> {});
    }
    define(0xB1, 1, c -> require((c.get(0) & 0xF) >= 2 && c.get(0) >= 0x30, c, "phase too short"));
    defineAnalogue(0xB2, 3);
    define(0xB3, 1, c -> require((c.get(0) & 0xF) <= 10, c, "no such clock divider"));
    define(0xB4, 3, c -> require(c.get(0) == 0xA0, c, "only external VSL is valid"));
    defineAnalogue(0xB5, 1);
    define(0xB6, 1, c -> require((c.get(0) & 0xF) != 0, c, "the period must not be 0"));
    define(0xB8, 63, c -> table = greyTable(c, 2));
    define(0xB9, 0, c -> table = LINEAR);
    define(0xBB, 1, c -> inRange(c, 0, 0x1F));
    define(0xBE, 1, c -> inRange(c, 0, 0x07));
    define(0xC1, 3, c -> contrast = new int[] {c.get(2), c.get(1), c.get(0)});
    define(0xC7, 1, c -> master = c.get(0) & 0xF);
    define(0xCA, 1, c -> multiplex = inRange(c, 15, 127) + 1);
    define(0xFD, 1, this::lock);
  }

  private void remap(Command command) {
    window.vertical = command.bit(0);
    columnsMirrored = command.bit(1);
    redFirst = command.bit(2);
    scanReversed = command.bit(4);
    comSplit = command.bit(5);
    deep = command.bit(7);
    require(command.get(0) < 0xC0, command, "this colour format needs a 16-bit bus");
  }

  private void lock(Command command) {
    switch (command.get(0)) {
      case 0x12 -> locked = false;
      case 0x16 -> locked = true;
      case 0xB0 -> protectedOpen = false;
      case 0xB1 -> protectedOpen = true;
      default -> violated(command + ": the value must be 12, 16, B0 or B1");
    }
  }

  private void prepareScroll(Command command) {
    require(command.get(4) >= 1 && command.get(4) <= 3, command, "no such interval");
    if (require(command.get(1) + command.get(2) <= 128, command, "no such rows")) {
      boolean wasScrolling = scrolling;
      stopScroll();
      firstScrolledRow = command.get(1);
      scrolledRows = command.get(0) == 0 ? 0 : command.get(2);
      towardsSeg0 = command.get(0) >= 0x40;
      interval = command.get(4) & 3;
      scrolling = wasScrolling && scrolledRows > 0;
    }
  }

  /** The datasheet says that the rows must be written again. */
  private void stopScroll() {
    if (scrolling) {
      ram.scramble(firstScrolledRow, scrolledRows);
    }
    scrolling = false;
  }

  @Override
  public boolean isScrolling() {
    return scrolling;
  }

  @Override
  int scrolled(int row, Duration running) {
    if (!scrolling || row < firstScrolledRow || row >= firstScrolledRow + scrolledRows) {
      return 0;
    }
    int steps =
        (int) (((2 * running.toMillis() / SCROLL_STEP.toMillis()) >> interval) % ram.segments());
    return towardsSeg0 ? -steps : steps;
  }

  @Override
  boolean admits(Command command) {
    return super.admits(command)
        && require(
            protectedOpen || !PROTECTED.contains(command.opcode()), command, "ignored until FD B1");
  }

  @Override
  double current(int channel) {
    return contrast[channel] / 255.0 * (master + 1) / 16;
  }

  @Override
  int[] pulseWidths() {
    return table;
  }

  @Override
  boolean takesRedFirst() {
    return redFirst;
  }

  @Override
  boolean comLayoutFits() {
    return comSplit;
  }

  @Override
  int bytesPerAddress() {
    return deep ? 3 : 2;
  }

  @Override
  void store(int bytes) {
    int first = deep ? widen(bytes >> 16, 6) : widen(bytes >> 11, 5);
    int green = widen(bytes >> (deep ? 8 : 5), 6);
    int last = widen(bytes, deep ? 6 : 5);
    put(window.columns.at(), (redFirst ? first << 16 | last : last << 16 | first) | green << 8);
  }

  private static int widen(int field, int bits) {
    int value = field & ((1 << bits) - 1);
    return (value << (8 - bits)) | (value >> (2 * bits - 8));
  }
}
