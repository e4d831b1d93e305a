package pilotlight.screen.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.api.command.Invocation;
import pilotlight.foundation.device.DeviceFile;
import pilotlight.foundation.device.DisplayFile;
import pilotlight.foundation.device.InputDevices;
import pilotlight.foundation.keypad.LineSettings;
import pilotlight.foundation.keypad.PanelKey;
import pilotlight.foundation.settings.SettingsFile;
import pilotlight.foundation.settings.SettingsName;
import pilotlight.foundation.settings.Syntax;
import pilotlight.screen.layout.ControlElements;
import pilotlight.screen.layout.Element;
import pilotlight.screen.model.Screen;
import pilotlight.screen.read.CheckedScreen;
import pilotlight.screen.view.PageTrees;

/** The inputs that can reach one panel's controls: its devices, and keys that are commanded. */
record PanelInputs(String panel, boolean hasTouch, Set<PanelKey> keys) {
  private static final String COMPOSITOR = "pilotlight.compositor";

  /** Reads one panel's files. */
  static PanelInputs of(Path config, String panel, Invocation invocation) throws RefusedException {
    try {
      return read(config, panel, invocation);
    } catch (IOException e) {
      throw DisplayFile.unreadable(config, e);
    }
  }

  private static PanelInputs read(Path config, String panel, Invocation invocation)
      throws IOException, RefusedException {
    InputDevices devices = InputDevices.of(config, panel, invocation);
    Set<PanelKey> keys = devices.keys();
    for (DeviceFile file : DeviceFile.allIn(config)) {
      if (file.name().equals(new SettingsName(COMPOSITOR, panel)) && takesKeyCommands(file)) {
        keys = EnumSet.allOf(PanelKey.class);
      }
    }
    return new PanelInputs(panel, devices.hasTouch(), keys);
  }

  /** Returns a warning for each control that nothing can press. */
  List<Problem> warnings(Screen screen) {
    List<Problem> warnings = new ArrayList<>();
    for (Element control : hasTouch ? List.<Element>of() : controlsOf(screen)) {
      Set<PanelKey> missing = EnumSet.of(PanelKey.NEXT, PanelKey.ENTER);
      if (ControlElements.needsPrevious(control)) {
        missing.add(PanelKey.PREVIOUS);
      }
      missing.removeAll(keys);
      if (!missing.isEmpty()) {
        String settings =
            missing.stream()
                .map(key -> LineSettings.KEY + key.word())
                .collect(Collectors.joining(" and "));
        String message =
            "nothing can work %s: panel %s has no touch, and pilotlight.gpio-%2$s.cfg lacks %s."
                .formatted(control.name(), panel, settings);
        warnings.add(new Problem(message, control.place().line(), control.place().column()));
      }
    }
    return warnings;
  }

  private static List<Element> controlsOf(Screen screen) {
    PageTrees trees = ((CheckedScreen) screen).trees();
    return Stream.concat(
            Stream.ofNullable(trees.header()), trees.pages().stream().map(PageTrees.PageTree::body))
        .flatMap(ControlElements::in)
        .toList();
  }

  private static boolean takesKeyCommands(DeviceFile file) throws RefusedException {
    try {
      for (Map.Entry<String, String> setting : SettingsFile.read(file.path()).entrySet()) {
        if (setting.getKey().equalsIgnoreCase("keys") && !setting.getValue().isBlank()) {
          return Syntax.flag().parse(setting.getValue().strip());
        }
      }
      return false;
    } catch (RefusedException e) {
      throw new RefusedException("--config: " + file.describe(e).get(0));
    }
  }
}
