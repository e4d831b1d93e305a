package pilotlight.transport.linux.doctor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import pilotlight.api.RefusedException;
import pilotlight.api.command.Examination;
import pilotlight.api.driver.DisplayDriver;
import pilotlight.api.driver.DisplaySetup;
import pilotlight.foundation.command.FolderOptions;
import pilotlight.foundation.device.DeviceFile;
import pilotlight.foundation.device.DisplayFile;
import pilotlight.foundation.device.GpioDriver;
import pilotlight.foundation.device.GpioFile;
import pilotlight.foundation.device.TouchDriver;
import pilotlight.foundation.text.Causes;

/** Goes through the display, touch and GPIO files of a config folder. */
final class PanelFilesCheck {
  private final Examination findings;
  private final Map<String, String> displayFiles = new HashMap<>();
  private boolean anyReal;

  PanelFilesCheck(Examination findings) {
    this.findings = findings;
  }

  /** Checks every file, and tells whether any of them is for this transport's wires. */
  boolean check(Path config) {
    try {
      List<DisplayFile> displays =
          DisplayFile.allIn(config, findings.services(DisplayDriver.class));
      Set<String> names = displays.stream().map(f -> f.name().panel()).collect(Collectors.toSet());
      WiringCheck wires = new WiringCheck(findings, names);
      if (displays.isEmpty()) {
        findings.heading("Panels");
        findings.warning(config + " has no display's file, such as pilotlight.ssd1322-main.cfg.");
      }
      displays.forEach(file -> checkDisplay(file, wires));
      List<TouchDriver> touchDrivers = findings.services(TouchDriver.class);
      for (DeviceFile file : DeviceFile.allIn(config)) {
        touchDrivers.stream()
            .filter(driver -> file.isOf(driver.settingsType()))
            .findFirst()
            .ifPresent(driver -> checkTouch(file, driver, wires));
      }
      GpioFile.allIn(config, findings.services(GpioDriver.class))
          .forEach(file -> checkGpio(file, wires));
    } catch (IOException e) {
      findings.heading("Panels");
      findings.fault(
          "cannot read " + config + ": " + Causes.of(e) + ". " + FolderOptions.cureFor(e));
    }
    return anyReal;
  }

  private void checkDisplay(DisplayFile file, WiringCheck wires) {
    String fileName = file.name().fileName();
    DisplaySetup setup = file.setup().orElse(null);
    findings.heading(
        setup == null
            ? fileName
            : fileName + ": " + setup.wiring().model() + " on " + setup.wiring().bus());
    file.faults().forEach(findings::fault);
    String twin = displayFiles.putIfAbsent(file.name().panel(), fileName);
    if (file.lacksDriver()) {
      findings.warning(
          "no bundle offers a DisplayDriver for it, so it is not checked, and blank leaves it on."
              + " If its driver is deployed, name the state folder with --state.");
    } else if (twin != null) {
      findings.fault(twin + " is for the same panel. Remove or rename one of the two.");
    } else if (setup != null && isReal(setup.transport())) {
      wires.checkDisplay(setup.wiring(), fileName);
      setup.warnings().forEach(findings::warning);
    }
  }

  private void checkTouch(DeviceFile file, TouchDriver driver, WiringCheck wires) {
    findings.heading(file.fileName() + ": " + driver.chip());
    try {
      TouchDriver.Setup setup = driver.setup(file.read(driver.settingsType()));
      requireDisplay(file.name().panel());
      if (isReal(setup.transport())) {
        wires.checkTouch(setup.wiring(), setup.idRegister(), file.fileName());
      }
    } catch (RefusedException e) {
      file.describe(e).forEach(findings::fault);
    }
  }

  private void checkGpio(GpioFile file, WiringCheck wires) {
    findings.heading(file.name().fileName());
    file.faults().forEach(findings::fault);
    requireDisplay(file.name().panel());
    GpioDriver.Setup setup = file.setup().orElse(null);
    if (setup != null && isReal(setup.transport())) {
      wires.checkGpio(setup.wiring(), file.name().fileName());
    }
  }

  private void requireDisplay(String panel) {
    if (!displayFiles.containsKey(panel)) {
      findings.fault("no display is named " + panel + ". End both files' names alike.");
    }
  }

  private boolean isReal(String transport) {
    boolean real = transport.equals("linux");
    if (transport.equals("sim")) {
      findings.ok("simulated, so it needs no device");
    } else if (!real) {
      findings.note("note", "its wires are those of the transport " + transport);
    }
    anyReal |= real;
    return real;
  }
}
