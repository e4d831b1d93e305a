package pilotlight.driver.core.settings;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.api.display.Glass;
import pilotlight.api.graphics.Size;
import pilotlight.api.transport.Bus;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.driver.core.chip.Command;
import pilotlight.driver.core.chip.Controller;
import pilotlight.driver.core.chip.Mounting;
import pilotlight.driver.core.chip.PanelModel;
import pilotlight.driver.core.chip.PixelFormat;
import pilotlight.driver.core.chip.Tuning;
import pilotlight.foundation.settings.Key;
import pilotlight.foundation.settings.Syntax;
import pilotlight.foundation.settings.Values;

/** The keys that describe a module: how it differs from a model, or all of it. */
final class ModuleKeys {
  /** The {@code model} of a module that is like none of the driver's. */
  static final String CUSTOM = "custom";

  private static final int WHITE = 0xFFFFFF;

  private enum Packing {
    SINGLE,
    DOUBLED
  }

  private static final Key<String> NAME =
      Key.optional(
          "name", ModuleKeys::name, "The part number of the module that this file describes.");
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
  private static final Key<Packing> PACKING =
      Key.optional(
          "packing",
          Syntax.choice(Packing.class),
          "single, or doubled if a pixel has two segments. Default: the model's.");
  private static final Key<List<Bus>> BUSES =
      Key.optional(
          "buses",
          Syntax.list(Syntax.choice(Bus.class)),
          "The buses that the module can be strapped for. Default: the model's.");
  private static final Key<Integer> RATED_HZ =
      Key.optional(
          "rated.hz",
          WiringKeys::hertz,
          "The fastest SPI clock of the datasheet. Default: the model's.");
  private static final Key<Duration> RATED_LIFE =
      Key.optional(
          "rated.life",
          ModuleKeys::hours,
          "The hours to half brightness, such as 30000h. Default: the model's.");
  private static final Key<Integer> TINT =
      Key.optional(
          "tint",
          ModuleKeys::color,
          "The colour of a lit pixel, such as #FFD800. Default: the model's.");

  static final List<Key<?>> ALL =
      List.of(
          NAME,
          WIDTH,
          HEIGHT,
          PACKING,
          COLUMN_OFFSET,
          COLOR_ORDER,
          BUSES,
          RATED_HZ,
          RATED_LIFE,
          TINT);

  private final Values values;
  private final Controller controller;
  private final boolean custom;

  /** What counts where a key is left out. */
  private final PanelModel base;

  /** Reads the keys on top of a model, which is {@link #CUSTOM} or one of the controller's. */
  ModuleKeys(Values values, Controller controller, String model) {
    this.values = values;
    this.controller = controller;
    custom = model.equals(CUSTOM);
    base = custom ? bareChip(controller) : listed(model).orElseThrow();
  }

  /** Returns the module, whose glass must fit the RAM. */
  PanelModel model() throws RefusedException {
    if (custom) {
      requireAll(List.of(NAME, WIDTH, HEIGHT, InitKeys.INIT));
    }
    PixelFormat format = format();
    Glass glass = glass(format);
    InitKeys init = new InitKeys(values, controller);
    List<Command> recommended = init.recommended().orElse(base.recommended());
    return new PanelModel(
        glass,
        format,
        firstColumn(glass.size().width(), format),
        values.get(COLOR_ORDER).equals("bgr"),
        buses(),
        values.find(RATED_HZ).orElse(base.hz()),
        values.find(RATED_HZ).orElse(base.maxHz()),
        base.hasShutdownPin(),
        recommended,
        init.adjusted(recommended, glass.size().height()));
  }

  /**
   * Describes the module to the simulator, unless it has the model's own glass. On that, a wrong
   * register or offset shows as it would on the real one.
   */
  Optional<DisplayWiring.Described> describe(PanelModel model, Mounting mounting) {
    if (Stream.of(NAME, WIDTH, HEIGHT, PACKING, BUSES, TINT).noneMatch(values::isGiven)) {
      return Optional.empty();
    }
    return Optional.of(
        new DisplayWiring.Described(
            controller.name(),
            model.glass().size().width(),
            model.rows(),
            model.firstColumn(),
            model.format() == PixelFormat.GREY_DOUBLED,
            mounting.mirrorX(),
            mounting.mirrorY(),
            model.glass().tint(),
            controller.registers(model, Tuning.NONE).stream().map(Command::bytes).toList()));
  }

  /**
   * Returns a stand-in with all that the controller allows. Its size and init list are never used.
   */
  private static PanelModel bareChip(Controller controller) {
    PanelModel first = controller.models().get(0);
    Glass glass =
        new Glass(
            CUSTOM, first.glass().size(), first.glass().depth(), WHITE, PanelModel.ASSUMED_LIFE);
    return new PanelModel(
        glass,
        first.format(),
        0,
        false,
        controller.buses(),
        first.hz(),
        first.maxHz(),
        true,
        List.of(),
        List.of());
  }

  private Optional<PanelModel> listed(String name) {
    return controller.models().stream().filter(it -> it.name().equalsIgnoreCase(name)).findFirst();
  }

  private void requireAll(List<Key<?>> keys) throws RefusedException {
    List<Problem> missing =
        keys.stream()
            .filter(key -> !values.isGiven(key))
            .map(key -> Problem.of(key.name() + ": is missing, and model = custom needs it."))
            .toList();
    if (!missing.isEmpty()) {
      throw new RefusedException(missing);
    }
  }

  private PixelFormat format() throws RefusedException {
    if (!values.isGiven(PACKING)) {
      return base.format();
    }
    return base.format()
        .packed(values.get(PACKING) == Packing.DOUBLED)
        .orElseThrow(
            () ->
                values.refuse(
                    PACKING, "a pixel of the %s cannot be doubled.".formatted(controller.name())));
  }

  private Glass glass(PixelFormat format) throws RefusedException {
    Glass usual = base.glass();
    String name = values.find(NAME).orElse(usual.model());
    if (values.isGiven(NAME) && listed(name).isPresent()) {
      throw values.refuse(
          NAME, name + " is a model already. Give it as model, or choose another name.");
    }
    if (values.isGiven(COLOR_ORDER) && !usual.depth().isColor()) {
      throw values.refuse(COLOR_ORDER, "the " + name + " has no colours. Remove this key.");
    }
    if (values.isGiven(TINT) && usual.depth().isColor()) {
      throw values.refuse(TINT, "the " + name + " has colours. Balance them with color.contrast.");
    }
    int width = values.find(WIDTH).orElse(usual.size().width());
    int height = values.find(HEIGHT).orElse(usual.size().height());
    if (width % format.pixelsPerColumn() != 0) {
      throw values.refuse(
          WIDTH, "expected a multiple of " + format.pixelsPerColumn() + ", not " + width + ".");
    }
    if (height > controller.ram().height()) {
      throw values.refuse(
          HEIGHT,
          "the %s has only %s rows.".formatted(controller.name(), controller.ram().height()));
    }
    return new Glass(
        name,
        new Size(width, height),
        usual.depth(),
        values.find(TINT).orElse(usual.tint()),
        values.find(RATED_LIFE).orElse(usual.ratedLife()));
  }

  /** Makers put a narrow glass in the middle of the controller's segments. */
  private int firstColumn(int width, PixelFormat format) throws RefusedException {
    int columns = width / format.pixelsPerColumn();
    int spare = controller.ram().width() - columns;
    int offset =
        values.find(COLUMN_OFFSET).orElse(custom ? Math.max(0, spare / 2) : base.firstColumn());
    if (offset > spare) {
      throw values.refuse(
          values.isGiven(COLUMN_OFFSET) ? COLUMN_OFFSET : WIDTH,
          "%s pixels from column %s end in column %s, but the %s's last is %s. Lower column.offset or width."
              .formatted(
                  width,
                  offset,
                  offset + columns - 1,
                  controller.name(),
                  controller.ram().width() - 1));
    }
    return offset;
  }

  private Set<Bus> buses() throws RefusedException {
    Set<Bus> buses = values.find(BUSES).map(Set::copyOf).orElse(base.buses());
    if (buses.isEmpty() || !controller.buses().containsAll(buses)) {
      throw values.refuse(
          BUSES,
          "expected some of the %s's: %s."
              .formatted(controller.name(), WiringKeys.names(controller.buses())));
    }
    return buses;
  }

  /** The name goes into the names of files. */
  private static String name(String text) throws RefusedException {
    if (!text.matches("[A-Za-z0-9][A-Za-z0-9._-]{0,39}")) {
      throw Syntax.expected(
          "up to 40 letters, digits, dots, dashes and underscores, such as ACME-2.8", text);
    }
    return text;
  }

  private static Duration hours(String text) throws RefusedException {
    if (!text.matches("(?i)[1-9]\\d{2,5} ?h?")) {
      throw Syntax.expected("100 to 999999 hours, such as 30000h", text);
    }
    return Duration.ofHours(Long.parseLong(text.replaceAll("\\D", "")));
  }

  private static int color(String text) throws RefusedException {
    if (!text.matches("#?(?!0{6})\\p{XDigit}{6}")) {
      throw Syntax.expected("a colour in hex other than black, such as #FFD800", text);
    }
    return Integer.parseInt(text.replace("#", ""), 16);
  }
}
