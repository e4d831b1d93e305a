package pilotlight.cli.wear;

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
import pilotlight.cli.hardware.Models;
import pilotlight.compositor.burnin.Policy;
import pilotlight.compositor.burnin.PolicySchema;
import pilotlight.driver.core.settings.DisplaySettings;
import pilotlight.foundation.settings.SettingsFile;
import pilotlight.foundation.settings.SettingsName;
import pilotlight.foundation.text.Causes;
import pilotlight.foundation.text.Quote;

/** What a config folder says about one panel. */
record Site(Path config, String panel) {
  private static final String TOUCH_PID = "pilotlight.ft5426";

  /** Finds the panel: the one named, else that of the screen's file name, else the only one. */
  static Site in(Path config, Optional<String> named, String screenName) throws RefusedException {
    List<String> panels;
    try (Stream<Path> files = Files.list(config)) {
      panels =
          files
              .flatMap(file -> SettingsName.ofFile(file.getFileName().toString()).stream())
              .map(SettingsName::panel)
              .filter(panel -> !panel.isEmpty())
              .distinct()
              .sorted()
              .toList();
    } catch (IOException e) {
      throw new RefusedException("--config: cannot read " + config + ": " + Causes.of(e) + ".");
    }
    String panel = named.orElse(panels.size() == 1 ? panels.get(0) : screenName);
    if (panels.isEmpty()) {
      throw new RefusedException("--config: " + config + " holds no panel's settings.");
    }
    if (!panels.contains(panel)) {
      throw new RefusedException(
          "--panel: %s has no panel %s. Name one of: %s."
              .formatted(config, Quote.of(panel), String.join(", ", panels)));
    }
    return new Site(config, panel);
  }

  /** Reads the site's policy, or else the defaults, with some keys changed. */
  static Policy policy(Optional<Site> site, Map<String, String> changes) throws RefusedException {
    Map<String, String> settings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Optional<Path> file = site.map(it -> it.file(PolicySchema.PID)).filter(Files::exists);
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
  Optional<DisplaySettings> display(Glass glass) {
    try {
      return Models.panelsIn(config).stream()
          .flatMap(file -> file.settings().stream())
          .filter(it -> it.panel().equals(panel) && it.model().name().equals(glass.model()))
          .findFirst();
    } catch (IOException listedAMomentAgo) {
      throw new UncheckedIOException(listedAMomentAgo);
    }
  }

  boolean hasTouch() {
    return Files.exists(file(TOUCH_PID));
  }

  private Path file(String pid) {
    return config.resolve(new SettingsName(pid, panel).fileName());
  }
}
