package pilotlight.driver.core.panel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilotlight.api.display.ControllerFunction;
import pilotlight.api.display.Emission;
import pilotlight.api.display.Geometry;
import pilotlight.api.display.Glass;
import pilotlight.driver.core.chip.Functions;
import pilotlight.driver.core.chip.GreyTable;
import pilotlight.driver.core.chip.PixelFormat;
import pilotlight.driver.core.chip.Tuning;
import pilotlight.driver.core.link.Painter;
import pilotlight.driver.core.link.Program;
import pilotlight.driver.core.settings.DisplaySettings;

/**
 * All that a display has been told, whether or not its controller could be reached at the time. The
 * display's lock guards it; {@link #appearance()} may be read without.
 */
final class RequestedState {
  private static final Logger LOG = LoggerFactory.getLogger(RequestedState.class);

  /** What others may ask about at any moment. */
  record Appearance(Geometry geometry, Emission lit, Emission dark) {}

  /** The latest function of each kind that came through the service. */
  private final Map<Class<?>, ControllerFunction> applied = new HashMap<>();

  private DisplaySettings settings;
  private Tuning tuning;
  private Painter painter;
  private Program program;
  private volatile Appearance appearance;
  private boolean awake = true;
  private boolean contrastTold;
  private boolean awakeTold;

  RequestedState(DisplaySettings settings) {
    this.settings = settings;
    tuning = settings.tuning();
    painter = new Painter(settings, tuning.format(settings.model()));
    program = Program.of(settings, tuning);
    appearance = appearanceOf(settings, tuning);
  }

  /** Takes new settings. Contrast, sleep and a picture of the right size carry over. */
  void configure(DisplaySettings next) {
    settings = next;
    applied.clear();
    Tuning fresh = next.tuning().withContrast(tuning.contrast());
    newPainter(fresh.format(next.model()));
    tune(fresh);
  }

  void apply(ControllerFunction function) {
    Functions.check(settings.controller(), settings.model(), function);
    applied.put(function.getClass(), function);
    Tuning next = tuning.with(function);
    if (next.format(settings.model()) != tuning.format(settings.model())) {
      newPainter(next.format(settings.model()));
    }
    retune(next);
  }

  void setContrast(double fraction) {
    if (Double.isNaN(fraction)) {
      throw new IllegalArgumentException("the contrast is not a number");
    }
    contrastTold = true;
    retune(tuning.withContrast(Math.max(0, Math.min(1, fraction))));
  }

  void setAwake(boolean wanted) {
    awakeTold = true;
    awake = wanted;
  }

  /** Keeps the glass as a predecessor had it, until told otherwise. */
  void inherit(Note note) {
    if (!contrastTold) {
      retune(tuning.withContrast(note.contrast()));
    }
    if (!awakeTold) {
      awake = note.awake();
    }
    for (ControllerFunction function : note.applied()) {
      try {
        if (!applied.containsKey(function.getClass())) {
          apply(function);
        }
      } catch (UnsupportedOperationException | IllegalArgumentException e) {
        LOG.debug("{} does not fit the present settings.", function, e);
      }
    }
  }

  Note note(boolean lit, long darkAt) {
    return new Note(lit, awake, tuning.contrast(), darkAt, List.copyOf(applied.values()));
  }

  DisplaySettings settings() {
    return settings;
  }

  Painter painter() {
    return painter;
  }

  Program program() {
    return program;
  }

  Appearance appearance() {
    return appearance;
  }

  boolean isAwake() {
    return awake;
  }

  private void retune(Tuning next) {
    if (!next.equals(tuning)) {
      tune(next);
    }
  }

  private void tune(Tuning next) {
    tuning = next;
    program = Program.of(settings, next);
    appearance = appearanceOf(settings, next);
  }

  private void newPainter(PixelFormat format) {
    Painter next = new Painter(settings, format);
    painter.image().picture().filter(next.image()::fits).ifPresent(next.image()::put);
    painter = next;
  }

  private static Appearance appearanceOf(DisplaySettings settings, Tuning tuning) {
    Glass usual = settings.model().glass();
    Glass glass =
        new Glass(
            usual.model(),
            usual.size(),
            tuning.format(settings.model()).depth(),
            usual.tint(),
            usual.ratedLife());
    GreyTable greys = settings.controller().greys(settings.model(), tuning);
    List<Double> duty =
        IntStream.range(0, greys.levels())
            .mapToObj(
                level ->
                    switch (tuning.mode()) {
                      case NORMAL -> greys.duty(level);
                      case INVERSE -> greys.duty(greys.levels() - 1 - level);
                      case ALL_ON -> 1.0;
                      case ALL_OFF -> 0.0;
                    })
            .toList();
    return new Appearance(
        new Geometry(glass, settings.mounting().rotation()),
        new Emission(settings.controller().drive(settings.model(), tuning), duty),
        new Emission(0, duty));
  }
}
