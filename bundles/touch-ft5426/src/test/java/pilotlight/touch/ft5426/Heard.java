package pilotlight.touch.ft5426;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import pilotlight.api.RefusedException;
import pilotlight.api.display.Geometry;
import pilotlight.api.display.Glass;
import pilotlight.api.graphics.ColorDepth;
import pilotlight.api.graphics.Rotation;
import pilotlight.api.graphics.Size;
import pilotlight.api.touch.Gesture;
import pilotlight.api.touch.Touch;
import pilotlight.api.touch.TouchListener;

/** What a compositor would hear, and the settings and glass that all tests start from. */
final class Heard implements TouchListener {
  final List<Touch> touches = new CopyOnWriteArrayList<>();
  final List<Gesture> gestures = new CopyOnWriteArrayList<>();

  /** Reads the settings of panel {@code main} on the simulator, with lines such as {@code a=b}. */
  static TouchSettings settings(String... lines) throws RefusedException {
    Map<String, String> values =
        new HashMap<>(Map.of("service.pid", "pilotlight.ft5426~main", "transport", "sim"));
    for (String line : lines) {
      values.put(line.split("=")[0], line.split("=")[1]);
    }
    return new Ft5426Settings().read(values);
  }

  static Geometry turned(Rotation rotation) {
    Size size = new Size(128, 64);
    return new Geometry(new Glass("CTP", size, ColorDepth.GREY_16, 0, Duration.ZERO), rotation);
  }

  @Override
  public void touched(Touch touch) {
    touches.add(touch);
  }

  @Override
  public void gestured(Gesture gesture) {
    gestures.add(gesture);
  }

  /** Returns such as {@code DOWN 0 12,30}. */
  List<String> fingers() {
    return touches.stream()
        .map(t -> t.phase() + " " + t.finger() + " " + t.point().x() + "," + t.point().y())
        .toList();
  }

  /** Returns such as {@code tap 12,30}. */
  List<String> events() {
    return gestures.stream()
        .map(g -> g.kind() + " " + g.point().x() + "," + g.point().y())
        .toList();
  }
}
