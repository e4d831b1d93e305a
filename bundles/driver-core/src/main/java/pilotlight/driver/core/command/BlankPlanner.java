package pilotlight.driver.core.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pilotlight.api.driver.DisplayDriver;
import pilotlight.foundation.blank.BlankPlan;
import pilotlight.foundation.blank.Blanking;
import pilotlight.foundation.blank.PanelOutputs;
import pilotlight.foundation.blank.PanelScript;
import pilotlight.foundation.device.DisplayFile;
import pilotlight.foundation.device.GpioDriver;
import pilotlight.foundation.device.GpioFile;

/** Works out what {@link BlankCommand} would do, and touches no hardware. */
public final class BlankPlanner {
  private static final List<String> PLAYABLE = List.of(BlankPlan.TRANSPORT, Blanking.SIMULATED);

  private BlankPlanner() {}

  /** Returns no plan where the command has more to do or to tell than a plan holds. */
  public static Optional<BlankPlan> plan(
      Path config, List<DisplayDriver> displayDrivers, List<GpioDriver> gpioDrivers)
      throws IOException {
    long settings = BlankPlan.fingerprint(config);
    List<GpioFile> gpioFiles = GpioFile.allIn(config, gpioDrivers);
    List<PanelOutputs> outputs =
        gpioFiles.stream().flatMap(file -> outputsOf(file).stream()).toList();
    List<PanelScript> displays = new ArrayList<>();
    for (DisplayFile file : DisplayFile.allIn(config, displayDrivers)) {
      if (!(file.setup().orElse(null) instanceof ScriptedSetup setup)) {
        return Optional.empty();
      }
      displays.add(
          new PanelScript(
              file.name(), setup.transport(), setup.wiring(), RecordingPort.switchOff(setup)));
    }
    boolean complete =
        !displays.isEmpty()
            && outputs.size() == gpioFiles.size()
            && Stream.concat(
                    outputs.stream().map(PanelOutputs::transport),
                    displays.stream().map(PanelScript::transport))
                .allMatch(PLAYABLE::contains);
    // A file may have been edited meanwhile.
    return Optional.of(new BlankPlan(settings, outputs, displays))
        .filter(plan -> complete && plan.fits(config));
  }

  static Optional<PanelOutputs> outputsOf(GpioFile file) {
    return file.setup()
        .map(setup -> new PanelOutputs(file.name(), setup.transport(), setup.wiring().outputs()));
  }
}
