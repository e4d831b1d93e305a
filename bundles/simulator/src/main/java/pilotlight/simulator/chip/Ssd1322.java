package pilotlight.simulator.chip;

/** The SSD1322: 480 segments by 128 rows of 16 greys, four segments to an address. */
final class Ssd1322 extends Controller {
  private static final int[] LINEAR = linearTable(16, 8);

  private boolean nibblesRemapped;
  private boolean dualCom;
  private boolean comSplit;
  private int contrast = 0x7F;
  private int master = 0x0F;
  private int[] loadedTable = LINEAR;
  private int[] table = LINEAR;
  private int firstLitRow;
  private int lastLitRow = 127;

  Ssd1322(Observer observer) {
    super(new Ram(480, 128, 0xF), 120, observer);
    define(0x00, 0, c -> table = loadedTable);
    define(0x5C, 0, c -> startWriting());
    define(0xA0, 2, this::remap);
    defineModes(Mode.ALL_OFF, Mode.ALL_ON, Mode.NORMAL, Mode.INVERSE);
    define(0xA8, 2, this::enterPartialDisplay);
    define(0xA9, 0, c -> lightRows(0, 127));
    define(0xAB, 1, c -> inRange(c, 0, 1));
    defineAnalogue(0xB1, 1);
    define(0xB3, 1, c -> require((c.get(0) & 0xF) <= 10, c, "no such clock divider"));
    defineAnalogue(0xB4, 2);
    defineAnalogue(0xB5, 1);
    defineAnalogue(0xB6, 1);
    define(0xB8, 15, c -> loadedTable = greyTable(c, 1));
    define(0xB9, 0, c -> table = LINEAR);
    define(0xBB, 1, c -> inRange(c, 0, 0x1F));
    define(0xBE, 1, c -> inRange(c, 0, 0x07));
    define(0xC1, 1, c -> contrast = c.get(0));
    define(0xC7, 1, c -> master = c.get(0) & 0xF);
    define(0xCA, 1, c -> multiplex = inRange(c, 15, 127) + 1);
    defineAnalogue(0xD1, 2);
    define(0xFD, 1, this::lock);
  }

  private void remap(Command command) {
    window.vertical = command.bit(0);
    columnsMirrored = command.bit(1);
    nibblesRemapped = command.bit(2);
    scanReversed = command.bit(4);
    comSplit = command.bit(5);
    dualCom = (command.get(1) & 0x10) != 0;
    require(
        (command.get(0) & 0xC8) == 0 && (command.get(1) & 0x2F) == 0x01,
        command,
        "a fixed bit is wrong");
  }

  private void enterPartialDisplay(Command command) {
    if (require(
        command.get(0) <= command.get(1) && command.get(1) < 128, command, "no such rows")) {
      lightRows(command.get(0), command.get(1));
    }
  }

  private void lightRows(int first, int last) {
    firstLitRow = first;
    lastLitRow = last;
  }

  private void lock(Command command) {
    require((command.get(0) & ~0x04) == 0x12, command, "the value must be 12 or 16");
    locked = command.bit(2);
  }

  @Override
  boolean isScanned(int position) {
    return position >= firstLitRow && position <= lastLitRow;
  }

  @Override
  double current(int channel) {
    return contrast / 255.0 * (master + 1) / 16;
  }

  @Override
  int[] pulseWidths() {
    return table;
  }

  @Override
  boolean comLayoutFits() {
    return dualCom && !comSplit;
  }

  @Override
  int bytesPerAddress() {
    return 2;
  }

  @Override
  void store(int bytes) {
    for (int i = 0; i < 4; i++) {
      int nibble = nibblesRemapped ? 3 - i : i;
      put(4 * window.columns.at() + i, (bytes >> (4 * nibble)) & 0xF);
    }
  }
}
