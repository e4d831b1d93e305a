package pilotlight.compositor.loop;

import java.util.List;
import java.util.function.Consumer;
import pilotlight.api.RefusedException;
import pilotlight.api.Registration;
import pilotlight.api.display.Geometry;
import pilotlight.api.touch.TouchListener;
import pilotlight.api.touch.Touchscreen;
import pilotlight.foundation.touch.Calibratable;
import pilotlight.foundation.touch.RawTouch;

/** A touchscreen whose events the test makes. */
final class Sensor implements Touchscreen, Calibratable {
  TouchListener listener;
  Geometry geometry;
  boolean secret;
  Runnable onStray;
  Consumer<RawTouch> measurer;
  List<Sample> samples = List.of();
  boolean refusesSamples;

  @Override
  public void orient(Geometry next) {
    geometry = next;
  }

  @Override
  public void setSecret(boolean next) {
    secret = next;
  }

  @Override
  public Registration listen(TouchListener next) {
    listener = next;
    return () -> listener = null;
  }

  @Override
  public Registration onStray(Runnable next) {
    onStray = next;
    return () -> onStray = null;
  }

  @Override
  public Registration measure(Consumer<RawTouch> next) {
    measurer = next;
    return () -> measurer = null;
  }

  @Override
  public String calibrate(List<Sample> measured) throws RefusedException {
    if (refusesSamples) {
      throw new RefusedException("implausible");
    }
    samples = List.copyOf(measured);
    return "the settings";
  }
}
