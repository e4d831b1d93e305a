package pilotlight.web;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import pilotlight.api.Registration;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Point;
import pilotlight.api.simulation.SimulatedPanel;

/** An emulated touch module that shows a given glass and notes the fingers on it. */
public record FakeModule(String name, Frame glass, Map<Integer, Point> fingers)
    implements SimulatedPanel {
  public FakeModule(String name) {
    this(name, new Frame(FakePanel.GLASS.size()), new ConcurrentHashMap<>());
  }

  @Override
  public String model() {
    return FakePanel.GLASS.model();
  }

  @Override
  public Frame picture() {
    return glass;
  }

  @Override
  public Registration watch(Runnable changed) {
    return () -> {};
  }

  @Override
  public boolean isWired() {
    return true;
  }

  @Override
  public boolean hasTouch() {
    return true;
  }

  @Override
  public void press(int finger, Point point) {
    fingers.put(finger, point);
  }

  @Override
  public void release(int finger) {
    fingers.remove(finger);
  }

  @Override
  public History history() {
    return new History(0, 0, 0, List.of());
  }

  /** A service is itself, whatever its fingers do. */
  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
