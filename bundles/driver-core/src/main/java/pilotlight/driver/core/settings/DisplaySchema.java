package pilotlight.driver.core.settings;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import pilotlight.api.RefusedException;
import pilotlight.api.display.Glass;
import pilotlight.api.display.GlassCatalog;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.api.transport.Signal;
import pilotlight.driver.core.chip.Controller;
import pilotlight.driver.core.chip.Mounting;
import pilotlight.driver.core.chip.PanelModel;
import pilotlight.foundation.settings.Key;
import pilotlight.foundation.settings.Schema;
import pilotlight.foundation.settings.Syntax;
import pilotlight.foundation.settings.Values;

/**
 * The keys of {@code pilotlight.<controller>-<panel>.cfg}. Every controller has all of them, so
 * that what a part lacks is refused by name rather than as an unknown key.
 */
public abstract class DisplaySchema extends Schema<DisplaySettings> implements GlassCatalog {
  private static final Key<Duration> REFRESH =
      Key.withDefault(
          "refresh",
          DisplaySchema::refresh,
          "10s",
          "How often registers and picture are sent again, to heal what noise has broken.");
  private static final Key<Duration> RESET_WAIT =
      Key.withDefault(
          "reset.wait",
          Syntax.duration(Duration.ofMillis(1), Duration.ofSeconds(2)),
          "200ms",
          "How long the controller and its supply get to settle after a reset.");
  private static final Key<Duration> SPI_CALL = callCost("cost.spi", "20", "an SPI call");
  private static final Key<Duration> GPIO_CALL = callCost("cost.gpio", "5", "a GPIO call");
  private static final Key<Boolean> SLEEP_SHUTDOWN =
      Key.withDefault(
          "sleep.shutdown",
          Syntax.flag(),
          "false",
          "Whether sleep also lowers /SHDN, which cuts the glass's supply.");

  private final Controller controller;
  private final Key<String> modelKey;

  protected DisplaySchema(Controller controller) {
    this(controller, modelKey(controller));
  }

  private DisplaySchema(Controller controller, Key<String> modelKey) {
    super(
        pidOf(controller),
        true,
        Stream.of(
                List.<Key<?>>of(modelKey),
                WiringKeys.ALL,
                MountingKeys.ALL,
                ModuleKeys.ALL,
                InitKeys.ALL,
                FunctionKeys.ALL,
                FramingKeys.ALL,
                List.<Key<?>>of(REFRESH, RESET_WAIT, SPI_CALL, GPIO_CALL, SLEEP_SHUTDOWN))
            .flatMap(List::stream)
            .toList());
    this.controller = controller;
    this.modelKey = modelKey;
  }

  static String pidOf(Controller controller) {
    return "pilotlight." + controller.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public final boolean makesPanel() {
    return true;
  }

  @Override
  public final List<Glass> glasses() {
    return controller.models().stream().map(PanelModel::glass).toList();
  }

  @Override
  protected final DisplaySettings build(Values values) throws RefusedException {
    ModuleKeys module = new ModuleKeys(values, controller, values.get(modelKey));
    PanelModel model = module.model();
    Mounting mounting = MountingKeys.mounting(values);
    DisplayWiring wiring = WiringKeys.wiring(values, model, module.describe(model, mounting));
    if (values.get(SLEEP_SHUTDOWN) && !wiring.lines().containsKey(Signal.SHUTDOWN)) {
      throw values.refuse(SLEEP_SHUTDOWN, "needs the line to /SHDN in gpio.shutdown.");
    }
    return new DisplaySettings(
        controller,
        model,
        values.get(WiringKeys.TRANSPORT),
        wiring,
        mounting,
        FunctionKeys.tuning(values, controller, model),
        new DisplaySettings.Timing(
            values.get(REFRESH),
            values.get(RESET_WAIT),
            values.get(SPI_CALL),
            values.get(GPIO_CALL)),
        FramingKeys.framing(values, controller.dialect(), wiring),
        values.get(SLEEP_SHUTDOWN));
  }

  private static Key<String> modelKey(Controller controller) {
    List<String> parts = controller.models().stream().map(PanelModel::name).toList();
    return Key.required(
        "model",
        Syntax.choice(
            Stream.concat(parts.stream(), Stream.of(ModuleKeys.CUSTOM)).toList(), name -> name),
        "The module's part number: " + String.join(", ", parts) + "; or custom.");
  }

  private static Duration refresh(String text) throws RefusedException {
    return text.matches("(?i)off|0+ ?[a-z]*")
        ? Duration.ZERO
        : Syntax.duration(Duration.ofSeconds(1), Duration.ofDays(1)).parse(text);
  }

  private static Key<Duration> callCost(String name, String micros, String call) {
    Syntax<Double> micro = Syntax.decimal(0, 10_000);
    return Key.withDefault(
        name,
        Syntax.typed(
            micro.type(),
            text -> {
              String number = text.replaceFirst("(?i)\\s*[u\\u00B5\\u03BC]s$", "");
              return Duration.ofNanos(Math.round(1000 * micro.parse(number)));
            }),
        micros,
        "The microseconds that the window planner counts for " + call + ".");
  }
}
