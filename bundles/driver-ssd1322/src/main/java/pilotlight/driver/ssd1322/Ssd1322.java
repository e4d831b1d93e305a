package pilotlight.driver.ssd1322;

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
import pilotlight.api.display.ControllerFunction.Colors;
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

/** The SSD1322: 480 x 128 segments of 16 greys, four segments to a column address. */
final class Ssd1322 implements Controller {
  private static final int ENABLE_GREY_TABLE = 0x00;
  private static final int WRITE_RAM = 0x5C;
  private static final int DISPLAY_OFFSET = 0xA2;
  private static final int ALL_OFF = 0xA4;
  private static final int ALL_ON = 0xA5;
  private static final int NORMAL = 0xA6;
  private static final int INVERSE = 0xA7;
  private static final int PARTIAL_DISPLAY = 0xA8;
  private static final int WHOLE_DISPLAY = 0xA9;
  private static final int FUNCTION_SELECTION = 0xAB;
  private static final int PHASE_LENGTH = 0xB1;
  private static final int CLOCK_DIVIDER = 0xB3;
  private static final int ENHANCEMENT_A = 0xB4;
  private static final int GPIO = 0xB5;
  private static final int SECOND_PRECHARGE = 0xB6;
  private static final int GREY_TABLE = GreyScale.LOAD;
  private static final int LINEAR_GREYS = GreyScale.BUILT_IN;
  private static final int PRECHARGE_VOLTAGE = 0xBB;
  private static final int VCOMH = 0xBE;
  private static final int CONTRAST = 0xC1;
  private static final int MASTER_CURRENT = 0xC7;
  private static final int MUX_RATIO = 0xCA;
  private static final int ENHANCEMENT_B = 0xD1;
  private static final int COMMAND_LOCK = 0xFD;

  private static final Command UNLOCK = command(COMMAND_LOCK, 0x12);
  private static final Command LOCK = command(COMMAND_LOCK, 0x16);
  private static final Modes MODES = new Modes(NORMAL, INVERSE, ALL_ON, ALL_OFF);
  private static final GreyScale GREYS = new PulseWidths(GreyTable.linear(16, 8), 1, 112);

  private static final int REMAP_VERTICAL = 0x01;
  private static final int REMAP_HIGH_NIBBLE_FIRST = 0x04;

  /** The essentials are reset values. */
  private static final InitRules INIT =
      new InitRules(
          List.of(UNLOCK, command(DISPLAY_OFF)),
          List.of(
              command(REMAP, 0x00, 0x01),
              command(START_LINE, 0x00),
              command(DISPLAY_OFFSET, 0x00),
              command(MUX_RATIO, 0x7F),
              command(CONTRAST, 0x7F),
              command(MASTER_CURRENT, 0x0F),
              command(LINEAR_GREYS),
              command(NORMAL),
              command(WHOLE_DISPLAY)),
          List.of(command(ENABLE_GREY_TABLE), command(WRITE_RAM), command(WHOLE_DISPLAY)),
          List.of(GREY_TABLE, LINEAR_GREYS),
          MUX_RATIO,
          remap -> (remap & ~REMAP_VERTICAL) | REMAP_HIGH_NIBBLE_FIRST);

  private static final PanelModel.Design NHD_28_25664UC =
      PanelModel.of(256, 64, PixelFormat.GREY_QUADS)
          .firstColumn(28)
          .clock(10_000_000, 10_000_000)
          .init(
              UNLOCK,
              command(DISPLAY_OFF),
              command(COLUMN_RANGE, 0x1C, 0x5B),
              command(ROW_RANGE, 0x00, 0x3F),
              command(CLOCK_DIVIDER, 0x91),
              command(MUX_RATIO, 0x3F),
              command(DISPLAY_OFFSET, 0x00),
              command(START_LINE, 0x00),
              command(REMAP, 0x14, 0x11),
              command(GPIO, 0x00),
              command(FUNCTION_SELECTION, 0x01),
              command(ENHANCEMENT_A, 0xA0, 0xFD),
              command(CONTRAST, 0x9F),
              command(MASTER_CURRENT, 0x0F),
              command(LINEAR_GREYS), // The datasheet's table shows a parameter; there is none.
              command(PHASE_LENGTH, 0xE2),
              command(ENHANCEMENT_B, 0xA2, 0x20),
              command(PRECHARGE_VOLTAGE, 0x1F),
              command(SECOND_PRECHARGE, 0x08),
              command(VCOMH, 0x07),
              command(NORMAL),
              command(WHOLE_DISPLAY));

  private static final PanelModel.Design NHD_27_12864WD =
      PanelModel.of(128, 64, PixelFormat.GREY_DOUBLED)
          .firstColumn(28)
          .clock(10_000_000, 10_000_000)
          .shutdownPin()
          .init(
              command(DISPLAY_OFF),
              command(CLOCK_DIVIDER, 0x91),
              command(MUX_RATIO, 0x3F),
              command(DISPLAY_OFFSET, 0x00),
              command(FUNCTION_SELECTION, 0x01),
              command(REMAP, 0x16, 0x11),
              command(MASTER_CURRENT, 0x0F),
              command(CONTRAST, 0x9F),
              command(PHASE_LENGTH, 0xF2),
              command(PRECHARGE_VOLTAGE, 0x1F),
              command(ENHANCEMENT_A, 0xA0, 0xFD),
              command(VCOMH, 0x04),
              command(NORMAL),
              // The datasheet leaves these to the reset, which healing cannot. D1 is missing
              // because its reset value is not published.
              command(START_LINE, 0x00),
              command(GPIO, 0x0A),
              command(SECOND_PRECHARGE, 0x08),
              command(LINEAR_GREYS),
              command(WHOLE_DISPLAY));

  /** From EastRising's example program. The clock is the chip's limit. */
  private static final PanelModel.Design ER_OLEDM032 =
      PanelModel.of(256, 64, PixelFormat.GREY_QUADS)
          .firstColumn(28)
          .buses(Bus.SPI)
          .clock(10_000_000, 10_000_000)
          .init(
              INIT,
              command(CLOCK_DIVIDER, 0x91),
              command(MUX_RATIO, 0x3F),
              command(DISPLAY_OFFSET, 0x00),
              command(START_LINE, 0x00),
              command(REMAP, 0x14, 0x11),
              command(FUNCTION_SELECTION, 0x01),
              command(ENHANCEMENT_A, 0xA0, 0xFD),
              command(CONTRAST, 0x80),
              command(MASTER_CURRENT, 0x0F),
              command(PHASE_LENGTH, 0xE2),
              command(ENHANCEMENT_B, 0x82, 0x20),
              command(PRECHARGE_VOLTAGE, 0x1F),
              command(SECOND_PRECHARGE, 0x08),
              command(VCOMH, 0x07));

  private static final List<PanelModel> MODELS =
      List.of(
          NHD_28_25664UC.part("NHD-2.8-25664UCB2", 0x40B0FF, Duration.ofHours(10_000)),
          NHD_27_12864WD.part("NHD-2.7-12864WDW3-M", 0xFFFFFF, Duration.ofHours(30_000)),
          NHD_27_12864WD.part("NHD-2.7-12864WDY3", 0xFFD800, Duration.ofHours(60_000)),
          NHD_27_12864WD.part("NHD-2.7-12864WDY3-CTP", 0xFFD800, Duration.ofHours(60_000)),
          ER_OLEDM032.part("ER-OLEDM032-1", 0xFFFFFF, PanelModel.ASSUMED_LIFE));

  @Override
  public String name() {
    return "SSD1322";
  }

  @Override
  public List<PanelModel> models() {
    return MODELS;
  }

  @Override
  public Size ram() {
    return new Size(120, 128);
  }

  @Override
  public Dialect dialect() {
    // It has no NOP. A write that no pixels follow changes nothing.
    return new Dialect(true, OptionalInt.of(WRITE_RAM), OptionalInt.empty(), WRITE_RAM);
  }

  @Override
  public Optional<String> lack(ControllerFunction function) {
    return Functions.nameIfAmong(function, ColorContrast.class, Colors.class, Scroll.class);
  }

  @Override
  public List<Command> registers(PanelModel model, Tuning tuning) {
    Registers registers =
        new Registers(model.init())
            .change(CONTRAST, tuning::dim)
            .set(MODES.select(tuning.mode()), NORMAL);
    tuning
        .find(MasterCurrent.class)
        .ifPresent(current -> registers.set(command(MASTER_CURRENT, current.sixteenths() - 1)));
    tuning
        .find(PartialDisplay.class)
        .filter(band -> band.lastRow() - band.firstRow() + 1 < model.rows())
        .map(band -> command(PARTIAL_DISPLAY, band.firstRow(), band.lastRow()))
        .ifPresent(partial -> registers.set(partial, WHOLE_DISPLAY));
    tuning.greys(GREYS).ifPresent(table -> registers.set(table, GREY_TABLE, LINEAR_GREYS));
    if (registers.find(GREY_TABLE).isPresent()) {
      registers.insertAfter(GREY_TABLE, command(ENABLE_GREY_TABLE));
    }
    return registers.toList();
  }

  @Override
  public List<Command> regain() {
    return List.of(UNLOCK);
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
    return registers.value(CONTRAST) * ((registers.value(MASTER_CURRENT) & 0x0F) + 1);
  }

  @Override
  public List<Command> lock(boolean locked) {
    return List.of(locked ? LOCK : UNLOCK);
  }
}
