package pilotlight.web.live;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Point;
import pilotlight.api.graphics.Rotation;
import pilotlight.api.panel.Panel;
import pilotlight.api.simulation.SimulatedPanel;
import pilotlight.web.node.Services;

/** A panel as the page shows it: upright, and from the emulated glass if it has one. */
record PanelView(Panel panel, Optional<SimulatedPanel> module) {
  /** Returns every panel, by name. */
  static List<PanelView> all(Services services) {
    List<SimulatedPanel> modules = services.simulated();
    return services.panels().stream()
        .sorted(Comparator.comparing(Panel::name))
        .map(p -> new PanelView(p, modules.stream().filter(m -> drives(p, m)).findFirst()))
        .toList();
  }

  /** A module stays behind when its panel moves to real wires or to another model. */
  private static boolean drives(Panel panel, SimulatedPanel module) {
    return module.name().equals(panel.name())
        && module.isWired()
        && module.model().equals(panel.geometry().glass().model());
  }

  Frame picture() {
    return module
        .map(m -> upright(m.glass(), panel.geometry().rotation()))
        .orElseGet(panel::picture);
  }

  /** Returns the module, if the mouse can be its finger. */
  Optional<SimulatedPanel> touchable() {
    return module.filter(SimulatedPanel::hasTouch);
  }

  Map<String, Object> describe() {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("name", panel.name());
    members.put("simulated", module.isPresent());
    members.put("touchable", touchable().isPresent());
    members.put("state", panel.state());
    return members;
  }

  private static Frame upright(Frame glass, Rotation rotation) {
    if (rotation == Rotation.R0) {
      return glass;
    }
    Frame picture = new Frame(rotation.pictureSize(glass.size()));
    for (int y = 0; y < picture.size().height(); y++) {
      for (int x = 0; x < picture.size().width(); x++) {
        Point source = rotation.toGlass(new Point(x, y), glass.size());
        picture.set(x, y, glass.get(source.x(), source.y()));
      }
    }
    return picture;
  }
}
