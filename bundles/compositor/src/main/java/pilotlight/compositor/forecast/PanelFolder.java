package pilotlight.compositor.forecast;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.api.display.Glass;
import pilotlight.api.display.GlassCatalog;
import pilotlight.api.driver.DisplayDriver;
import pilotlight.api.driver.DisplaySetup;
import pilotlight.compositor.burnin.Policy;
import pilotlight.compositor.burnin.PolicySchema;
import pilotlight.foundation.device.DisplayFile;
import pilotlight.foundation.settings.SettingsFile;
import pilotlight.foundation.settings.SettingsName;
import pilotlight.foundation.text.Quote;

/** What a config folder says about one panel. */
record PanelFolder(Path config, String panel, List<DisplayDriver> drivers) {
  /**
   * Finds the panel: the one named, else that of the screen's name, else the only one, else the
   * only one of this model. Returns none if the folder has no panels.
   */
  static Optional<PanelFolder> in(
      Path config,
      Optional<String> named,
      String screenName,
      Glass glass,
      List<DisplayDriver> drivers)
      throws RefusedException {
    List<String> panels = panelsIn(config);
    if (panels.isEmpty() && named.isEmpty()) {
      return Optional.empty();
    }
    List<String> likely =
        panels.stream()
            .filter(
                it ->
                    panels.size() == 1
                        || new PanelFolder(config, it, drivers).display(glass).isPresent())
            .toList();
    String panel =
        named.orElse(
            likely.size() == 1 && !panels.contains(screenName) ? likely.get(0) : screenName);
    if (!panels.contains(panel)) {
      throw new RefusedException(
          "--panel: %s has no panel %s. Its panels are: %s."
              .formatted(
                  config, Quote.of(panel), panels.isEmpty() ? "none" : String.join(", ", panels)));
    }
    return Optional.of(new PanelFolder(config, panel, drivers));
  }

  /** Returns the modules of a folder's good display files, which may be in no other catalog. */
  static GlassCatalog modulesIn(Path config, List<DisplayDriver> drivers) throws RefusedException {
    try {
      List<Glass> glasses =
          DisplayFile.allIn(config, drivers).stream()
              .flatMap(file -> file.setup().stream())
              .map(setup -> setup.geometry().glass())
              .toList();
      return () -> glasses;
    } catch (IOException e) {
      throw DisplayFile.unreadable(config, e);
    }
  }

  private static List<String> panelsIn(Path config) throws RefusedException {
    try (Stream<Path> files = Files.list(config)) {
      return files
          .flatMap(file -> SettingsName.ofFile(file.getFileName().toString()).stream())
          .map(SettingsName::panel)
          .filter(panel -> !panel.isEmpty())
          .distinct()
          .sorted()
          .toList();
    } catch (IOException e) {
      throw DisplayFile.unreadable(config, e);
    }
  }

  /** Returns the file of the panel's policy, if it has one. */
  Optional<Path> policyFile() {
    return Optional.of(file(PolicySchema.PID)).filter(Files::exists);
  }

  /** Reads the folder's policy, or else the defaults, with some keys changed. */
  static Policy policy(Optional<PanelFolder> folder, Map<String, String> changes)
      throws RefusedException {
    Map<String, String> settings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Optional<Path> file = folder.flatMap(PanelFolder::policyFile);
    String source = file.map(Path::toString).orElse("");
    try {
      if (file.isPresent()) {
        settings.putAll(SettingsFile.read(file.get()));
        new PolicySchema().read(settings);
      }
      source = "--set";
      settings.putAll(changes);
      return new PolicySchema().read(settings);
    } catch (RefusedException e) {
      throw placed(e, source);
    }
  }

  /** Returns the refusal with each problem's place in its message. */
  static RefusedException placed(RefusedException refusal, String source) {
    return new RefusedException(
        refusal.problems().stream().map(problem -> Problem.of(problem.describe(source))).toList());
  }

  /** Returns the panel's display settings, if they are good and for this model. */
  Optional<DisplaySetup> display(Glass glass) {
    try {
      return DisplayFile.allIn(config, drivers).stream()
          .filter(file -> file.name().panel().equals(panel))
          .flatMap(file -> file.setup().stream())
          .filter(setup -> setup.geometry().glass().model().equals(glass.model()))
          .findFirst();
    } catch (IOException listedAMomentAgo) {
      throw new UncheckedIOException(listedAMomentAgo);
    }
  }

  private Path file(String pid) {
    return config.resolve(new SettingsName(pid, panel).fileName());
  }
}
