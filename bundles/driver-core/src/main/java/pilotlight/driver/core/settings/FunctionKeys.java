package pilotlight.driver.core.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pilotlight.api.RefusedException;
import pilotlight.api.display.ControllerFunction;
import pilotlight.api.display.ControllerFunction.ColorContrast;
import pilotlight.api.display.ControllerFunction.Colors;
import pilotlight.api.display.ControllerFunction.CommandLock;
import pilotlight.api.display.ControllerFunction.Gamma;
import pilotlight.api.display.ControllerFunction.MasterCurrent;
import pilotlight.api.display.ControllerFunction.Mode;
import pilotlight.api.display.ControllerFunction.PartialDisplay;
import pilotlight.api.display.ControllerFunction.Scroll;
import pilotlight.api.graphics.ColorDepth;
import pilotlight.driver.core.chip.Controller;
import pilotlight.driver.core.chip.Functions;
import pilotlight.driver.core.chip.PanelModel;
import pilotlight.driver.core.chip.Tuning;
import pilotlight.foundation.settings.Key;
import pilotlight.foundation.settings.Syntax;
import pilotlight.foundation.settings.Values;

/** The keys that switch a controller's functions on. */
final class FunctionKeys {
  private record Rows(int first, int last) {}

  private static final Pattern ROWS = Pattern.compile("(\\d{1,3}) ?[-\\u2013] ?(\\d{1,3})");

  private static final Key<Mode> MODE =
      Key.withDefault(
          "mode", Syntax.choice(Mode.class), "normal", "normal, inverse, all-on or all-off.");
  private static final Key<Integer> CURRENT =
      Key.optional(
          "master.current",
          Syntax.integer(1, 16),
          "All currents, in sixteenths of full. Default: the model's.");
  private static final Key<ColorContrast> COLOR_CONTRAST =
      Key.optional(
          "color.contrast",
          FunctionKeys::colorContrast,
          "The contrast of red, green and blue, each 0 to 255. Default: the model's.");
  private static final Key<Double> GAMMA =
      Key.optional(
          "gamma",
          Syntax.decimal(Functions.MIN_GAMMA, Functions.MAX_GAMMA),
          "The grey table's gamma. Default: the model's table.");
  private static final Key<ColorDepth> COLORS =
      Key.optional(
          "colors",
          Syntax.choice(
              List.of(ColorDepth.RGB_65K, ColorDepth.RGB_262K),
              depth -> depth == ColorDepth.RGB_65K ? "65k" : "262k"),
          "The colours of a colour panel: 65k (default) or 262k.");
  private static final Key<Rows> PARTIAL =
      Key.optional("partial.rows", FunctionKeys::rows, "The only rows that are lit, such as 0-31.");
  private static final Key<Boolean> LOCK =
      Key.withDefault("lock", Syntax.flag(), "false", "Locks the controller between transfers.");
  private static final Key<Scroll.Direction> SCROLL =
      Key.withDefault(
          "scroll",
          Syntax.choice(Scroll.Direction.class),
          "none",
          "Moves rows sideways: none, left or right.");
  private static final Key<Rows> SCROLL_ROWS =
      Key.optional(
          "scroll.rows", FunctionKeys::rows, "The rows that move, such as 80-95. Default: all.");
  private static final Key<Scroll.Speed> SCROLL_SPEED =
      Key.withDefault(
          "scroll.speed", Syntax.choice(Scroll.Speed.class), "normal", "normal, slow or slowest.");

  static final List<Key<?>> ALL =
      List.of(
          MODE,
          CURRENT,
          COLOR_CONTRAST,
          GAMMA,
          COLORS,
          PARTIAL,
          LOCK,
          SCROLL,
          SCROLL_ROWS,
          SCROLL_SPEED);

  private FunctionKeys() {}

  static Tuning tuning(Values values, Controller controller, PanelModel model)
      throws RefusedException {
    if (values.isGiven(GAMMA) && values.isGiven(InitKeys.GREY_TABLE)) {
      throw values.refuse(GAMMA, "would replace grey.table. Remove one of the two.");
    }
    Tuning tuning = Tuning.NONE;
    for (Map.Entry<Key<?>, ControllerFunction> wanted : functions(values, model).entrySet()) {
      try {
        Functions.check(controller, model, wanted.getValue());
      } catch (UnsupportedOperationException | IllegalArgumentException e) {
        throw values.refuse(wanted.getKey(), String.valueOf(e.getMessage()));
      }
      tuning = tuning.with(wanted.getValue());
    }
    return tuning;
  }

  private static Map<Key<?>, ControllerFunction> functions(Values values, PanelModel model) {
    Map<Key<?>, ControllerFunction> wanted = new LinkedHashMap<>();
    wanted.put(MODE, values.get(MODE));
    if (values.isGiven(CURRENT)) {
      wanted.put(CURRENT, new MasterCurrent(values.get(CURRENT)));
    }
    values.find(COLOR_CONTRAST).ifPresent(contrast -> wanted.put(COLOR_CONTRAST, contrast));
    values.find(GAMMA).ifPresent(gamma -> wanted.put(GAMMA, new Gamma(gamma)));
    values.find(COLORS).ifPresent(depth -> wanted.put(COLORS, new Colors(depth)));
    values
        .find(PARTIAL)
        .ifPresent(rows -> wanted.put(PARTIAL, new PartialDisplay(rows.first(), rows.last())));
    if (values.get(LOCK)) {
      wanted.put(LOCK, new CommandLock(true));
    }
    Scroll.Direction direction = values.get(SCROLL);
    if (direction != Scroll.Direction.NONE) {
      Scroll.Speed speed = values.get(SCROLL_SPEED);
      wanted.put(SCROLL, new Scroll(direction, 0, model.rows(), speed));
      values
          .find(SCROLL_ROWS)
          .map(rows -> new Scroll(direction, rows.first(), rows.last() - rows.first() + 1, speed))
          .ifPresent(band -> wanted.put(SCROLL_ROWS, band));
    }
    return wanted;
  }

  private static Rows rows(String text) throws RefusedException {
    Matcher form = ROWS.matcher(text);
    if (!form.matches()) {
      throw Syntax.expected("the first and the last row, such as 0-31", text);
    }
    return new Rows(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)));
  }

  private static ColorContrast colorContrast(String text) throws RefusedException {
    List<Integer> levels = Syntax.list(Syntax.integer(0, 255)).parse(text);
    if (levels.size() != 3) {
      throw Syntax.expected("red, green and blue, such as 138, 81, 138", text);
    }
    return new ColorContrast(levels.get(0), levels.get(1), levels.get(2));
  }
}
