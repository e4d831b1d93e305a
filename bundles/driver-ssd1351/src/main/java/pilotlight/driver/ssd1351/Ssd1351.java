package pilotlight.driver.ssd1351;

import static pilotlight.driver.core.chip.Command.COLUMN_RANGE;
import static pilotlight.driver.core.chip.Command.DISPLAY_OFF;
import static pilotlight.driver.core.chip.Command.REMAP;
import static pilotlight.driver.core.chip.Command.ROW_RANGE;
import static pilotlight.driver.core.chip.Command.START_LINE;
import static pilotlight.driver.core.chip.Command.command;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import pilotlight.api.display.ControllerFunction;
import pilotlight.api.display.ControllerFunction.ColorContrast;
import pilotlight.api.display.ControllerFunction.MasterCurrent;
import pilotlight.api.display.ControllerFunction.PartialDisplay;
import pilotlight.api.display.ControllerFunction.Scroll;
import pilotlight.api.graphics.Size;
import pilotlight.api.transport.Bus;
import pilotlight.driver.core.chip.Command;
import pilotlight.driver.core.chip.Controller;
import pilotlight.driver.core.chip.Dialect;
import pilotlight.driver.core.chip.Functions;
import pilotlight.driver.core.chip.GreyScale;
import pilotlight.driver.core.chip.GreyTable;
import pilotlight.driver.core.chip.InitRules;
import pilotlight.driver.core.chip.Modes;
import pilotlight.driver.core.chip.PanelModel;
import pilotlight.driver.core.chip.PixelFormat;
import pilotlight.driver.core.chip.PulseWidths;
import pilotlight.driver.core.chip.Registers;
import pilotlight.driver.core.chip.Tuning;

/** The SSD1351: 128 x 128 pixels of three colours, which it calls A, B and C. */
final class Ssd1351 implements Controller {
  private static final int WRITE_RAM = 0x5C;
  private static final int SCROLL_SETUP = 0x96;
  private static final int SCROLL_STOP = 0x9E;
  private static final int SCROLL_START = 0x9F;
  private static final int DISPLAY_OFFSET = 0xA2;
  private static final int ALL_OFF = 0xA4;
  private static final int ALL_ON = 0xA5;
  private static final int NORMAL = 0xA6;
  private static final int INVERSE = 0xA7;
  private static final int FUNCTION_SELECTION = 0xAB;
  private static final int PHASE_LENGTH = 0xB1;
  private static final int ENHANCEMENT = 0xB2;
  private static final int CLOCK_DIVIDER = 0xB3;
  private static final int SEGMENT_LOW_VOLTAGE = 0xB4;
  private static final int GPIO = 0xB5;
  private static final int SECOND_PRECHARGE = 0xB6;
  private static final int GREY_TABLE = GreyScale.LOAD;
  private static final int LINEAR_GREYS = GreyScale.BUILT_IN;
  private static final int PRECHARGE_VOLTAGE = 0xBB;
  private static final int VCOMH = 0xBE;
  private static final int CONTRAST = 0xC1;
  private static final int MASTER_CURRENT = 0xC7;
  private static final int MUX_RATIO = 0xCA;
  private static final int NOP = 0xE3;
  private static final int COMMAND_LOCK = 0xFD;

  private static final int REMAP_VERTICAL = 0x01;
  private static final int REMAP_C_FIRST = 0x04;
  private static final int REMAP_DEPTH = 0xC0;
  private static final int REMAP_65K = 0x40;
  private static final int REMAP_262K = 0x80;
  private static final int TOWARDS_SEG127 = 0x01;

  /** The datasheet allows 40 to FF. This one is a single column even if taken as a signed step. */
  private static final int TOWARDS_SEG0 = 0xFF;

  private static final Command UNLOCK = command(COMMAND_LOCK, 0x12);
  private static final Command LOCK = command(COMMAND_LOCK, 0x16);

  /** Without it, the chip ignores A2, B1, B3, BB, BE and C1. */
  private static final Command UNLOCK_PROTECTED = command(COMMAND_LOCK, 0xB1);

  private static final Modes MODES = new Modes(NORMAL, INVERSE, ALL_ON, ALL_OFF);

  /** The built-in table has the least step throughout, so a gamma needs a longer one. */
  private static final GreyScale GREYS =
      new PulseWidths(GreyTable.linear(64, 2), 2, PulseWidths.LONGEST);

  /** The essentials are reset values. */
  private static final InitRules INIT =
      new InitRules(
          List.of(UNLOCK, UNLOCK_PROTECTED, command(DISPLAY_OFF)),
          List.of(
              command(REMAP, 0x60),
              command(START_LINE, 0x00),
              command(DISPLAY_OFFSET, 0x60),
              command(MUX_RATIO, 0x7F),
              command(CONTRAST, 0x8A, 0x51, 0x8A),
              command(MASTER_CURRENT, 0x0F),
              command(LINEAR_GREYS),
              command(NORMAL)),
          List.of(command(WRITE_RAM), command(SCROLL_STOP), command(NOP)),
          List.of(GREY_TABLE, LINEAR_GREYS),
          MUX_RATIO,
          remap -> remap & ~REMAP_VERTICAL);

  private static final PanelModel NHD_127_12896AS =
      PanelModel.of(128, 96, PixelFormat.RGB_565)
          .buses(Bus.SPI, Bus.SPI_3WIRE)
          .clock(4_000_000, 4_545_454) // A cycle of 220 ns, less a margin for the level shifters.
          .init(
              UNLOCK,
              UNLOCK_PROTECTED,
              command(DISPLAY_OFF),
              command(CLOCK_DIVIDER, 0xF1),
              command(MUX_RATIO, 0x7F),
              command(DISPLAY_OFFSET, 0x00),
              // The datasheet's 00 and A0 put row 0 at the bottom and take blue first.
              command(START_LINE, 0x60),
              command(REMAP, 0x74),
              command(GPIO, 0x00),
              command(FUNCTION_SELECTION, 0x01),
              command(SEGMENT_LOW_VOLTAGE, 0xA0, 0xB5, 0x55),
              command(CONTRAST, 0x8A, 0x51, 0x8A),
              command(MASTER_CURRENT, 0x0F),
              command(LINEAR_GREYS),
              command(PHASE_LENGTH, 0x32),
              command(PRECHARGE_VOLTAGE, 0x07),
              command(ENHANCEMENT, 0xA4, 0x00, 0x00),
              command(SECOND_PRECHARGE, 0x01),
              command(VCOMH, 0x07),
              command(NORMAL),
              command(COLUMN_RANGE, 0x00, 0x7F),
              command(ROW_RANGE, 0x00, 0x5F))
          .part("NHD-1.27-12896ASC3", 0xFFFFFF, Duration.ofHours(10_000));

  /** From Adafruit's library for Arduino. */
  private static final PanelModel ADAFRUIT_1431 =
      square()
          .init(
              INIT,
              command(CLOCK_DIVIDER, 0xF1),
              command(MUX_RATIO, 0x7F),
              command(DISPLAY_OFFSET, 0x00),
              command(GPIO, 0x00),
              command(FUNCTION_SELECTION, 0x01),
              command(PHASE_LENGTH, 0x32),
              command(VCOMH, 0x05),
              command(CONTRAST, 0xC8, 0x80, 0xC8),
              command(MASTER_CURRENT, 0x0F),
              command(SEGMENT_LOW_VOLTAGE, 0xA0, 0xB5, 0x55),
              command(SECOND_PRECHARGE, 0x01),
              command(REMAP, 0x74))
          .part("Adafruit-1431", 0xFFFFFF, PanelModel.ASSUMED_LIFE);

  /** From Waveshare's example program. */
  private static final PanelModel WAVESHARE_15_RGB =
      square()
          .init(
              INIT,
              command(CLOCK_DIVIDER, 0xF1),
              command(MUX_RATIO, 0x7F),
              command(REMAP, 0x74),
              command(START_LINE, 0x00),
              command(DISPLAY_OFFSET, 0x00),
              command(FUNCTION_SELECTION, 0x01),
              command(SEGMENT_LOW_VOLTAGE, 0xA0, 0xB5, 0x55),
              command(CONTRAST, 0xC8, 0x80, 0xC0),
              command(MASTER_CURRENT, 0x0F),
              command(PHASE_LENGTH, 0x32),
              command(ENHANCEMENT, 0xA4, 0x00, 0x00),
              command(PRECHARGE_VOLTAGE, 0x17),
              command(SECOND_PRECHARGE, 0x01),
              command(VCOMH, 0x05))
          .part("Waveshare-1.5inch-RGB", 0xFFFFFF, PanelModel.ASSUMED_LIFE);

  @Override
  public String name() {
    return "SSD1351";
  }

  @Override
  public List<PanelModel> models() {
    return List.of(NHD_127_12896AS, ADAFRUIT_1431, WAVESHARE_15_RGB);
  }

  @Override
  public Size ram() {
    return new Size(128, 128);
  }

  @Override
  public Dialect dialect() {
    return new Dialect(true, OptionalInt.of(WRITE_RAM), OptionalInt.empty(), NOP);
  }

  @Override
  public Optional<String> lack(ControllerFunction function) {
    return Functions.nameIfAmong(function, PartialDisplay.class);
  }

  @Override
  public List<Command> registers(PanelModel model, Tuning tuning) {
    int depth = tuning.format(model) == PixelFormat.RGB_666 ? REMAP_262K : REMAP_65K;
    int order = model.blueFirst() ? 0 : REMAP_C_FIRST;
    Registers registers =
        new Registers(model.init())
            .change(REMAP, remap -> (remap & ~(REMAP_DEPTH | REMAP_C_FIRST)) | depth | order)
            .set(contrast(model, tuning))
            .change(CONTRAST, tuning::dim)
            .set(MODES.select(tuning.mode()), NORMAL);
    tuning
        .find(MasterCurrent.class)
        .ifPresent(current -> registers.set(command(MASTER_CURRENT, current.sixteenths() - 1)));
    tuning.greys(GREYS).ifPresent(table -> registers.set(table, GREY_TABLE, LINEAR_GREYS));
    return registers.toList();
  }

  @Override
  public List<Command> regain() {
    return List.of(UNLOCK, command(SCROLL_STOP));
  }

  @Override
  public InitRules initRules() {
    return INIT;
  }

  @Override
  public GreyScale greyScale() {
    return GREYS;
  }

  @Override
  public double current(Registers registers) {
    int contrast = registers.get(CONTRAST).parameters().stream().mapToInt(Integer::intValue).sum();
    return contrast * ((registers.value(MASTER_CURRENT) & 0x0F) + 1);
  }

  @Override
  public List<Command> lock(boolean locked) {
    return List.of(locked ? LOCK : UNLOCK);
  }

  @Override
  public List<Command> scroll(Scroll band) {
    if (band.direction() == Scroll.Direction.NONE) {
      return List.of(command(SCROLL_STOP));
    }
    int way = band.direction() == Scroll.Direction.RIGHT ? TOWARDS_SEG127 : TOWARDS_SEG0;
    int interval =
        switch (band.speed()) {
          case NORMAL -> 1;
          case SLOW -> 2;
          case SLOWEST -> 3;
        };
    return List.of(
        command(SCROLL_SETUP, way, band.firstRow(), band.rows(), 0x00, interval),
        command(SCROLL_START));
  }

  /** Red goes first, so it is colour C wherever C is taken first. */
  private static Command contrast(PanelModel model, Tuning tuning) {
    return tuning
        .find(ColorContrast.class)
        .map(
            color ->
                model.blueFirst()
                    ? command(CONTRAST, color.red(), color.green(), color.blue())
                    : command(CONTRAST, color.blue(), color.green(), color.red()))
        .orElseGet(() -> new Registers(model.init()).get(CONTRAST));
  }

  private static PanelModel.Design square() {
    return PanelModel.of(128, 128, PixelFormat.RGB_565)
        .buses(Bus.SPI)
        .clock(NHD_127_12896AS.hz(), NHD_127_12896AS.maxHz());
  }
}
