package pilotlight.driver.ssd1325;

import static pilotlight.driver.core.chip.Command.DISPLAY_OFF;
import static pilotlight.driver.core.chip.Command.REMAP;
import static pilotlight.driver.core.chip.Command.START_LINE;
import static pilotlight.driver.core.chip.Command.command;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import pilotlight.api.display.ControllerFunction;
import pilotlight.api.display.ControllerFunction.ColorContrast;
import pilotlight.api.display.ControllerFunction.Colors;
import pilotlight.api.display.ControllerFunction.CommandLock;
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
import pilotlight.driver.core.chip.InitRules;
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
  private static final int ACCELERATION = 0x23;
  private static final int RECTANGLE = 0x24;
  private static final int CONTRAST = 0x81;
  private static final int QUARTER_CURRENT = 0x84;
  private static final int HALF_CURRENT = 0x85;
  private static final int FULL_CURRENT = 0x86;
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
  private static final int PRECHARGE_VOLTAGE = 0xBC;
  private static final int VCOMH = 0xBE;
  private static final int SEGMENT_LOW_VOLTAGE = 0xBF;
  private static final int NOP = 0xE3;

  private static final int REMAP_COLUMNS = 0x01;
  private static final int REMAP_NIBBLES = 0x02;
  private static final int REMAP_VERTICAL = 0x04;

  private static final Modes MODES = new Modes(NORMAL, INVERSE, ALL_ON, ALL_OFF);
  private static final GreyScale GREYS = new GreySteps();

  /**
   * The essentials are reset values, but for the usual grey table and the row period that fits it.
   */
  private static final InitRules INIT =
      new InitRules(
          List.of(command(DISPLAY_OFF)),
          List.of(
              command(REMAP, 0x00),
              command(START_LINE, 0x00),
              command(DISPLAY_OFFSET, 0x00),
              command(MUX_RATIO, 0x4F),
              command(CONTRAST, 0x40),
              command(QUARTER_CURRENT),
              command(ROW_PERIOD, 0x51),
              GREYS.load(GREYS.usual()),
              command(NORMAL)),
          List.of(
              command(ACCELERATION, 0x03),
              command(RECTANGLE, 0x00, 0x00, 0x3F, 0x3F, 0x00),
              command(NOP)),
          List.of(QUARTER_CURRENT, HALF_CURRENT, FULL_CURRENT),
          MUX_RATIO,
          Ssd1325::rowsWithHighNibbleFirst);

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
              GREYS.load(GREYS.usual()))
          .part("NHD-2.7-12864UCY3", 0xFFD800, PanelModel.ASSUMED_LIFE);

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
    return new Dialect(false, OptionalInt.empty(), OptionalInt.of(NOP), NOP);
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
    Registers registers =
        new Registers(model.init())
            .change(CONTRAST, tuning::dim)
            .set(MODES.select(tuning.mode()), NORMAL);
    tuning
        .find(MasterCurrent.class)
        .map(
            current ->
                switch (current.sixteenths()) {
                  case 4 -> QUARTER_CURRENT;
                  case 8 -> HALF_CURRENT;
                  default -> FULL_CURRENT;
                })
        .ifPresent(
            range -> registers.set(command(range), QUARTER_CURRENT, HALF_CURRENT, FULL_CURRENT));
    tuning.greys(GREYS).ifPresent(registers::set);
    return registers.toList();
  }

  /** A command that was cut short swallows the next bytes, up to the grey table's eight. */
  @Override
  public List<Command> regain() {
    return Collections.nCopies(8, command(NOP));
  }

  @Override
  public Set<Bus> buses() {
    return NHD_27_12864UC.buses();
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
    int quarters =
        registers.find(FULL_CURRENT).isPresent()
            ? 4
            : registers.find(HALF_CURRENT).isPresent() ? 2 : 1;
    return registers.value(CONTRAST) * quarters;
  }

  @Override
  public Optional<String> objection(Registers registers) {
    int period = registers.value(ROW_PERIOD);
    int longest = GREYS.after(registers.toList()).longest();
    return longest <= period
        ? Optional.empty()
        : Optional.of(
            "the brightest grey takes %s clocks, but %s gives a row only %s."
                .formatted(longest, registers.get(ROW_PERIOD), period));
  }

  /** Mirrored columns turn the nibbles round as well. */
  private static int rowsWithHighNibbleFirst(int remap) {
    int nibbles = (remap & REMAP_COLUMNS) == 0 ? REMAP_NIBBLES : 0;
    return (remap & ~(REMAP_VERTICAL | REMAP_NIBBLES)) | nibbles;
  }
}
