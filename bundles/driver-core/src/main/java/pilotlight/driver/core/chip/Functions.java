package pilotlight.driver.core.chip;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import pilotlight.api.display.ControllerFunction;
import pilotlight.api.display.ControllerFunction.ColorContrast;
import pilotlight.api.display.ControllerFunction.Colors;
import pilotlight.api.display.ControllerFunction.CommandLock;
import pilotlight.api.display.ControllerFunction.Gamma;
import pilotlight.api.display.ControllerFunction.MasterCurrent;
import pilotlight.api.display.ControllerFunction.Mode;
import pilotlight.api.display.ControllerFunction.PartialDisplay;
import pilotlight.api.display.ControllerFunction.Scroll;

/** Checks a controller function before any byte is sent, for settings and the service alike. */
public final class Functions {
  public static final double MIN_GAMMA = 0.3;
  public static final double MAX_GAMMA = 3;

  private static final Map<Class<?>, String> NAMES =
      Map.of(
          Mode.class, "display modes",
          MasterCurrent.class, "master current",
          ColorContrast.class, "contrast for each colour",
          Gamma.class, "grey table",
          PartialDisplay.class, "partial display",
          CommandLock.class, "command lock",
          Colors.class, "colours",
          Scroll.class, "horizontal scroll");

  private Functions() {}

  /** Returns the function's name if it is one of these kinds: for {@link Controller#lack}. */
  public static Optional<String> nameIfAmong(ControllerFunction function, Class<?>... kinds) {
    return Arrays.stream(kinds)
        .filter(kind -> kind.isInstance(function))
        .findFirst()
        .map(kind -> Objects.requireNonNull(NAMES.get(kind)));
  }

  /**
   * Checks a function against a module. The exceptions' messages are fit for users.
   *
   * @throws UnsupportedOperationException if the controller lacks it
   * @throws IllegalArgumentException if a value is out of range
   */
  public static void check(Controller controller, PanelModel model, ControllerFunction function) {
    Optional<String> lack = controller.lack(function);
    if (lack.isPresent()) {
      throw new UnsupportedOperationException(
          "the %s of the %s has no %s.".formatted(controller.name(), model.name(), lack.get()));
    }
    int lastRow = model.rows() - 1;
    if (function instanceof MasterCurrent current) {
      require(within(current.sixteenths(), 1, 16), "expected 1 to 16 sixteenths.");
    } else if (function instanceof ColorContrast color) {
      require(
          IntStream.of(color.red(), color.green(), color.blue()).allMatch(c -> within(c, 0, 255)),
          "expected 0 to 255 for each colour.");
    } else if (function instanceof Gamma gamma) {
      require(
          gamma.gamma() >= MIN_GAMMA && gamma.gamma() <= MAX_GAMMA,
          "expected a gamma from " + MIN_GAMMA + " to " + MAX_GAMMA + ".");
    } else if (function instanceof PartialDisplay band) {
      require(
          within(band.firstRow(), 0, lastRow)
              && within(band.lastRow(), band.firstRow() + 1, lastRow),
          "expected two or more rows within 0-" + lastRow + ".");
    } else if (function instanceof Colors colors) {
      require(colors.depth().isColor(), "expected 65k or 262k colours.");
    } else if (function instanceof Scroll band && band.direction() != Scroll.Direction.NONE) {
      require(
          within(band.firstRow(), 0, lastRow)
              && within(band.rows(), 1, model.rows() - band.firstRow()),
          "expected rows within 0-" + lastRow + ".");
    }
  }

  private static boolean within(int value, int min, int max) {
    return value >= min && value <= max;
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
