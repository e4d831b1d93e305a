package pilotlight.driver.core.chip;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import pilotlight.api.display.ControllerFunction;
import pilotlight.api.display.ControllerFunction.Colors;
import pilotlight.api.display.ControllerFunction.CommandLock;
import pilotlight.api.display.ControllerFunction.Gamma;
import pilotlight.api.display.ControllerFunction.Mode;
import pilotlight.api.display.ControllerFunction.Scroll;
import pilotlight.api.graphics.ColorDepth;

/**
 * All that a controller is asked to do beyond its module's recommended initialisation.
 *
 * @param contrast from 0 to 1 of the recommended drive
 * @param functions the latest function of each kind
 */
public record Tuning(double contrast, Map<Class<?>, ControllerFunction> functions) {
  /** The recommended initialisation, unchanged. */
  public static final Tuning NONE = new Tuning(1, Map.of());

  public Tuning {
    functions = Map.copyOf(functions);
  }

  public Tuning withContrast(double fraction) {
    return new Tuning(fraction, functions);
  }

  /** Returns this tuning with a function in the place of any other of its kind. */
  public Tuning with(ControllerFunction function) {
    Map<Class<?>, ControllerFunction> all = new HashMap<>(functions);
    all.put(function.getClass(), function);
    return new Tuning(contrast, all);
  }

  /** Returns the function of this kind, if one was asked for. */
  public <F extends ControllerFunction> Optional<F> find(Class<F> kind) {
    return Optional.ofNullable(kind.cast(functions.get(kind)));
  }

  public Mode mode() {
    return find(Mode.class).orElse(Mode.NORMAL);
  }

  public boolean isLocked() {
    return find(CommandLock.class).map(CommandLock::locked).orElse(false);
  }

  /** Returns the band that is to move, if any. */
  public Optional<Scroll> scroll() {
    return find(Scroll.class).filter(scroll -> scroll.direction() != Scroll.Direction.NONE);
  }

  /** Returns the format in which pixels go to this module. */
  public PixelFormat format(PanelModel model) {
    boolean deep = find(Colors.class).map(Colors::depth).orElse(null) == ColorDepth.RGB_262K;
    return deep ? PixelFormat.RGB_666 : model.format();
  }

  /** Returns the command for the gamma that was asked for, if any. */
  public Optional<Command> greys(GreyScale scale) {
    return find(Gamma.class).map(gamma -> scale.forGamma(gamma.gamma()));
  }

  /** Scales a contrast register. Only a contrast of nothing turns a lit emitter off. */
  public int dim(int recommended) {
    return (int) Math.ceil(recommended * contrast - 1e-9);
  }
}
