package pilotlight.simulator.chip;

/**
 * The SSD1325: 128 segments by 80 rows of 16 greys, two segments to an address. Parameters come
 * with D/C low, and every byte with D/C high is RAM data.
 */
final class Ssd1325 extends Controller {
  private boolean nibblesRemapped;
  private boolean comSplit;
  private int contrast = 0x40;
  private double currentRange = 0.25;
  private int[] table = widths(new Command(0xB8, new byte[] {1, 17, 17, 17, 17, 17, 17, 17}));

  Ssd1325(Observer observer) {
    super(new Ram(128, 80, 0xF), 64, observer);
    define(0x81, 1, c -> contrast = inRange(c, 0, 0x7F));
    define(0x84, 0, c -> currentRange = 0.25);
    define(0x85, 0, c -> currentRange = 0.5);
    define(0x86, 0, c -> currentRange = 1);
    define(0xA0, 1, this::remap);
    defineModes(Mode.NORMAL, Mode.ALL_ON, Mode.ALL_OFF, Mode.INVERSE);
    define(0xA8, 1, c -> multiplex = inRange(c, 15, 79) + 1);
    for (int opcode : new int[] {0xAD, 0xB0, 0xB1, 0xB2, 0xB3, 0xB4, 0xBC, 0xBE, 0xBF}) {
      defineAnalogue(opcode, 1);
    }
    define(0xB8, 8, c -> table = widths(c));
    define(0xE3, 0, c -> {});
  }

  private void remap(Command command) {
    columnsMirrored = command.bit(0);
    nibblesRemapped = command.bit(1);
    window.vertical = command.bit(2);
    scanReversed = command.bit(4);
    comSplit = command.bit(6);
  }

  /**
   * The table is 15 fields of three bits: level 1's width, then two to a byte, low first. Newhaven
   * does not say more; each later field is taken as its level's step, less one.
   */
  private static int[] widths(Command command) {
    int[] widths = new int[16];
    widths[1] = command.get(0) & 7;
    for (int level = 2; level < 16; level++) {
      widths[level] = widths[level - 1] + 1 + ((command.get(level / 2) >> (level % 2 * 4)) & 7);
    }
    return widths;
  }

  @Override
  boolean parametersAreData() {
    return false;
  }

  /** The only reading under which Newhaven's offset and u8g2's turned window both fit the glass. */
  @Override
  int mirroredLines() {
    return ram.rows();
  }

  @Override
  double current(int channel) {
    return contrast / 127.0 * currentRange;
  }

  @Override
  int[] pulseWidths() {
    return table;
  }

  @Override
  boolean comLayoutFits() {
    return comSplit;
  }

  @Override
  int bytesPerAddress() {
    return 1;
  }

  @Override
  void store(int bytes) {
    // The column remap reverses addresses only: turning the picture takes the nibble remap too.
    boolean highFirst = nibblesRemapped != columnsMirrored;
    put(2 * window.columns.at(), highFirst ? bytes >> 4 : bytes & 0xF);
    put(2 * window.columns.at() + 1, highFirst ? bytes & 0xF : bytes >> 4);
  }
}
