package pilotlight.cli.hardware;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.api.display.Glass;
import pilotlight.driver.core.settings.DisplaySchema;
import pilotlight.driver.core.settings.DisplaySettings;
import pilotlight.driver.ssd1322.Ssd1322Settings;
import pilotlight.driver.ssd1325.Ssd1325Settings;
import pilotlight.driver.ssd1351.Ssd1351Settings;
import pilotlight.foundation.settings.SettingsFile;
import pilotlight.foundation.settings.SettingsName;
import pilotlight.foundation.settings.Syntax;

/** What the shipped drivers know, for commands that run without a framework. */
public final class Models {
  private static final List<DisplaySchema> DRIVERS =
      List.of(new Ssd1322Settings(), new Ssd1351Settings(), new Ssd1325Settings());

  /**
   * One display's settings file.
   *
   * @param settings absent if the file has faults
   * @param faults each as {@code file: key: cause}
   */
  public record PanelFile(
      SettingsName name, Optional<DisplaySettings> settings, List<String> faults) {}

  private Models() {}

  /** Returns every module. */
  public static List<Glass> all() {
    return DRIVERS.stream().flatMap(driver -> driver.glasses().stream()).toList();
  }

  /** Returns the module with this part number, in any letter case, or says which there are. */
  public static Glass named(String model) throws RefusedException {
    return Syntax.choice(all(), Glass::model).parse(model.strip());
  }

  /** Returns the settings of a simulated panel of this model, with nothing else set. */
  public static DisplaySettings defaults(Glass glass) {
    DisplaySchema driver =
        DRIVERS.stream().filter(d -> d.glasses().contains(glass)).findFirst().orElseThrow();
    try {
      return driver.read(Map.of("model", glass.model(), "transport", "sim"));
    } catch (RefusedException e) {
      throw new IllegalStateException("A driver refuses its own model.", e);
    }
  }

  /** Reads the displays' files of a config folder, in the order of their names. */
  public static List<PanelFile> panelsIn(Path config) throws IOException {
    List<PanelFile> panels = new ArrayList<>();
    try (Stream<Path> files = Files.list(config)) {
      for (Path file : files.sorted().toList()) {
        Optional<SettingsName> name = SettingsName.ofFile(file.getFileName().toString());
        for (DisplaySchema driver : DRIVERS) {
          if (name.isPresent() && name.get().type().equals(driver.pid())) {
            panels.add(read(file, name.get(), driver));
          }
        }
      }
    }
    return panels;
  }

  private static PanelFile read(Path file, SettingsName name, DisplaySchema driver) {
    try {
      Map<String, String> settings = SettingsFile.read(file);
      List<Problem> problems = name.problemsAs(driver, settings);
      if (!problems.isEmpty()) {
        throw new RefusedException(problems);
      }
      return new PanelFile(name, Optional.of(driver.read(settings)), List.of());
    } catch (RefusedException e) {
      String source = file.getFileName().toString();
      return new PanelFile(
          name, Optional.empty(), e.problems().stream().map(p -> p.describe(source)).toList());
    }
  }
}
