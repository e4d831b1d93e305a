package pilotlight.driver.ssd1325;

import static pilotlight.driver.core.chip.Command.DISPLAY_OFF;
import static pilotlight.driver.core.chip.Command.START_LINE;
import static pilotlight.driver.core.chip.Command.command;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import pilotlight.api.display.ControllerFunction;
import pilotlight.api.display.ControllerFunction.ColorContrast;
import pilotlight.api.display.ControllerFunction.Colors;
import pilotlight.api.display.ControllerFunction.CommandLock;
import pilotlight.api.display.ControllerFunction.Gamma;
import pilotlight.api.display.ControllerFunction.MasterCurrent;
import pilotlight.api.display.ControllerFunction.PartialDisplay;
import pilotlight.api.display.ControllerFunction.Scroll;
import pilotlight.api.graphics.Size;
import pilotlight.api.transport.Bus;
import pilotlight.driver.core.chip.Command;
import pilotlight.driver.core.chip.Controller;
import pilotlight.driver.core.chip.Dialect;
import pilotlight.driver.core.chip.Functions;
import pilotlight.driver.core.chip.GreyTable;
import pilotlight.driver.core.chip.Modes;
import pilotlight.driver.core.chip.PanelModel;
import pilotlight.driver.core.chip.PixelFormat;
import pilotlight.driver.core.chip.Registers;
import pilotlight.driver.core.chip.Tuning;

/**
 * The SSD1325: 128 x 80 pixels of 16 greys. Parameters go with D/C low, and A4, A6, A8 and B4 mean
 * other things than on the SSD1322.
 */
final class Ssd1325 implements Controller {
  private static final int CONTRAST = 0x81;
  private static final int QUARTER_CURRENT = 0x84;
  private static final int HALF_CURRENT = 0x85;
  private static final int FULL_CURRENT = 0x86;
  private static final int REMAP = 0xA0;
  private static final int DISPLAY_OFFSET = 0xA2;
  private static final int NORMAL = 0xA4;
  private static final int ALL_ON = 0xA5;
  private static final int ALL_OFF = 0xA6;
  private static final int INVERSE = 0xA7;
  private static final int MUX_RATIO = 0xA8;
  private static final int MASTER_CONFIG = 0xAD;
  private static final int COMPENSATION_ENABLE = 0xB0;
  private static final int PHASE_LENGTH = 0xB1;
  private static final int ROW_PERIOD = 0xB2;
  private static final int CLOCK_DIVIDER = 0xB3;
  private static final int COMPENSATION_LEVEL = 0xB4;
  private static final int GREY_TABLE = 0xB8;
  private static final int PRECHARGE_VOLTAGE = 0xBC;
  private static final int VCOMH = 0xBE;
  private static final int SEGMENT_LOW_VOLTAGE = 0xBF;
  private static final int NOP = 0xE3;

  /** The grey table holds each level's distance from the one below, less one, in three bits. */
  private static final int LONGEST_STEP = 8;

  private static final Modes MODES = new Modes(NORMAL, INVERSE, ALL_ON, ALL_OFF);
  private static final GreyTable USUAL_GREYS =
      GreyTable.of(1, 3, 5, 8, 11, 14, 18, 22, 27, 32, 38, 44, 51, 58, 66);

  private static final PanelModel NHD_27_12864UC =
      PanelModel.of(128, 64, PixelFormat.GREY_PAIRS)
          .buses(Bus.SPI, Bus.PARALLEL_8080, Bus.PARALLEL_6800)
          .clock(4_000_000, 4_000_000)
          .init(
              command(DISPLAY_OFF),
              command(CLOCK_DIVIDER, 0x91),
              command(MUX_RATIO, 0x3F),
              command(DISPLAY_OFFSET, 0x4C),
              command(MASTER_CONFIG, 0x02),
              command(REMAP, 0x52),
              command(FULL_CURRENT),
              command(CONTRAST, 0x7F),
              command(PHASE_LENGTH, 0x55),
              command(PRECHARGE_VOLTAGE, 0x18),
              command(COMPENSATION_LEVEL, 0x03),
              command(COMPENSATION_ENABLE, 0x28),
              command(SEGMENT_LOW_VOLTAGE, 0x0E),
              command(VCOMH, 0x1C),
              command(NORMAL),
              // Newhaven's list lacks these; the public drivers of this module all send them.
              command(START_LINE, 0x00),
              command(ROW_PERIOD, 0x51),
              load(USUAL_GREYS))
          // No life is published for it. This is the lowest of its sister modules'.
          .part("NHD-2.7-12864UCY3", 0xFFD800, Duration.ofHours(10_000));

  @Override
  public String name() {
    return "SSD1325";
  }

  @Override
  public List<PanelModel> models() {
    return List.of(NHD_27_12864UC);
  }

  @Override
  public Size ram() {
    return new Size(64, 80);
  }

  @Override
  public Dialect dialect() {
    return new Dialect(false, OptionalInt.empty(), OptionalInt.of(NOP));
  }

  @Override
  public Optional<String> lack(ControllerFunction function) {
    if (function instanceof MasterCurrent current
        && !List.of(4, 8, 16).contains(current.sixteenths())) {
      return Optional.of("master current other than 4, 8 or 16 sixteenths");
    }
    return Functions.nameIfAmong(
        function,
        ColorContrast.class,
        Colors.class,
        CommandLock.class,
        PartialDisplay.class,
        Scroll.class);
  }

  @Override
  public List<Command> registers(PanelModel model, Tuning tuning) {
    int range =
        switch (tuning.sixteenths()) {
          case 4 -> QUARTER_CURRENT;
          case 8 -> HALF_CURRENT;
          default -> FULL_CURRENT;
        };
    Registers registers =
        new Registers(model.init())
            .change(CONTRAST, tuning::dim)
            .set(command(range), FULL_CURRENT)
            .set(MODES.select(tuning.mode()), NORMAL);
    if (tuning.find(Gamma.class).isPresent()) {
      registers.set(load(greys(tuning)));
    }
    return registers.toList();
  }

  /** A command that was cut short swallows the next bytes, up to the grey table's eight. */
  @Override
  public List<Command> regain() {
    return Collections.nCopies(8, command(NOP));
  }

  @Override
  public GreyTable greys(Tuning tuning) {
    return tuning.find(Gamma.class).map(gamma -> bent(gamma.gamma())).orElse(USUAL_GREYS);
  }

  /** Comes as near to the gamma as the longest step allows. */
  private static GreyTable bent(double gamma) {
    int[] widths = USUAL_GREYS.bent(gamma).widths();
    for (int i = 1; i < widths.length; i++) {
      widths[i] = Math.min(widths[i], widths[i - 1] + LONGEST_STEP);
    }
    return GreyTable.of(widths);
  }

  /** Level 1 has a byte of its own. Two levels share each other byte, the lower in the low half. */
  private static Command load(GreyTable table) {
    int[] bytes = new int[8];
    bytes[0] = table.width(1);
    for (int level = 2; level < table.levels(); level++) {
      bytes[level / 2] |= (table.width(level) - table.width(level - 1) - 1) << (level % 2 * 4);
    }
    return command(GREY_TABLE, bytes);
  }
}
