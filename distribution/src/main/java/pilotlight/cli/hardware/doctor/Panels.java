package pilotlight.cli.hardware.doctor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.api.transport.DisplayWiring;
import pilotlight.cli.hardware.Models;
import pilotlight.cli.hardware.Models.PanelFile;
import pilotlight.driver.core.settings.DisplaySettings;
import pilotlight.foundation.settings.SettingsFile;
import pilotlight.foundation.settings.SettingsName;
import pilotlight.foundation.text.Causes;
import pilotlight.touch.ft5426.Ft5426Settings;
import pilotlight.touch.ft5426.TouchSettings;

/** Goes through the display and touch files of a config folder. */
public final class Panels {
  private final Findings findings;
  private final Ft5426Settings touchSchema = new Ft5426Settings();
  private final Map<String, String> displayFiles = new HashMap<>();
  private boolean anyReal;

  public Panels(Findings findings) {
    this.findings = findings;
  }

  /** Checks every file, and tells whether any of them is for real wires. */
  public boolean check(Path config) {
    try (Stream<Path> listing = Files.list(config)) {
      List<PanelFile> displays = Models.panelsIn(config);
      Set<String> names = displays.stream().map(f -> f.name().panel()).collect(Collectors.toSet());
      Wires wires = new Wires(findings, names);
      if (displays.isEmpty()) {
        findings.heading("Panels");
        findings.warning(config + " has no display's file, such as pilotlight.ssd1322-main.cfg.");
      }
      displays.forEach(file -> checkDisplay(file, wires));
      for (Path file : listing.sorted().toList()) {
        SettingsName.ofFile(file.getFileName().toString())
            .filter(name -> name.type().equals(touchSchema.pid()))
            .ifPresent(name -> checkTouch(file, name, wires));
      }
    } catch (IOException e) {
      findings.heading("Panels");
      findings.fault("cannot read " + config + ": " + Causes.of(e) + ". Name it with --config.");
    }
    return anyReal;
  }

  private void checkDisplay(PanelFile file, Wires wires) {
    String fileName = file.name().fileName();
    DisplaySettings settings = file.settings().orElse(null);
    findings.heading(
        settings == null
            ? fileName
            : fileName + ": " + settings.wiring().model() + " on " + settings.wiring().bus());
    file.faults().forEach(findings::fault);
    String twin = displayFiles.putIfAbsent(file.name().panel(), fileName);
    if (twin != null) {
      findings.fault(twin + " is for the same panel. Remove or rename one of the two.");
    } else if (settings != null && isReal(settings.transport())) {
      wires.checkDisplay(settings.wiring(), fileName);
      checkClock(settings);
    }
  }

  private void checkClock(DisplaySettings settings) {
    DisplayWiring.Spi spi = settings.wiring().spi();
    if (spi != null && spi.hz() > settings.model().maxHz()) {
      findings.warning(
          "spi.hz: %d is over this module's rating of %d. Lower it, or leave it out."
              .formatted(spi.hz(), settings.model().maxHz()));
    }
  }

  private void checkTouch(Path file, SettingsName name, Wires wires) {
    findings.heading(name.fileName() + ": FT5426");
    try {
      Map<String, String> given = new HashMap<>(SettingsFile.read(file));
      List<Problem> problems = name.problemsAs(touchSchema, given);
      if (!problems.isEmpty()) {
        throw new RefusedException(problems);
      }
      given.put("service.pid", name.pid());
      TouchSettings settings = touchSchema.read(given);
      if (!displayFiles.containsKey(name.panel())) {
        findings.fault("no display is named " + name.panel() + ". End both files' names alike.");
      }
      if (isReal(settings.transport())) {
        wires.checkTouch(settings.wiring(), name.fileName());
      }
    } catch (RefusedException e) {
      e.problems().forEach(problem -> findings.fault(problem.describe(name.fileName())));
    }
  }

  private boolean isReal(String transport) {
    boolean real = transport.equals("linux");
    if (!real) {
      findings.ok("simulated, so it needs no device");
    }
    anyReal |= real;
    return real;
  }
}
