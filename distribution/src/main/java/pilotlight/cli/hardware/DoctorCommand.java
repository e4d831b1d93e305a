package pilotlight.cli.hardware;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import pilotlight.cli.FolderOptions;
import pilotlight.cli.hardware.doctor.Findings;
import pilotlight.cli.hardware.doctor.Inventory;
import pilotlight.cli.hardware.doctor.NativeFolder;
import pilotlight.cli.hardware.doctor.Panels;

/** {@code pilotlight doctor}. */
@Command(
    name = "doctor",
    description = {
      "Lists buses, chips and lines, checks each panel's wiring, and gives the cures.",
      "It disturbs no running node. Run it as the node's user. Exits 1 if it finds a fault."
    },
    mixinStandardHelpOptions = true)
public final class DoctorCommand implements Callable<Integer> {
  @Mixin private final FolderOptions folders = new FolderOptions();

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() {
    Findings findings = new Findings(spec.commandLine().getOut());
    NativeFolder nativeFolder = new NativeFolder(folders.state(), Path.of("/proc/self/mounts"));
    nativeFolder.findRoomForThisProcess();
    Inventory.list(findings);
    if (new Panels(findings).check(folders.config())) {
      nativeFolder.check(findings);
    }
    return findings.conclude();
  }
}
