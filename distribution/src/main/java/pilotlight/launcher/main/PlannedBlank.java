package pilotlight.launcher.main;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.ServiceLoader;
import pilotlight.api.transport.Transport;
import pilotlight.foundation.blank.BlankPlan;
import pilotlight.foundation.command.FolderOptions;
import pilotlight.foundation.node.RuntimeFolder;

/** {@code blank} without a framework: the plan that the node stored, on the shipped transport. */
final class PlannedBlank {
  private PlannedBlank() {}

  /** Returns the exit code; or nothing, if no plan fits and so nothing was done. */
  static OptionalInt run(List<String> options, PrintWriter out, PrintWriter err) {
    Optional<BlankPlan> plan =
        FolderOptions.ofPlain(options)
            .flatMap(
                folders -> BlankPlan.load(folders.config(), RuntimeFolder.of(folders.state())));
    Optional<Transport> wires =
        plan.flatMap(any -> ServiceLoader.load(Transport.class).findFirst());
    if (plan.isEmpty() || wires.isEmpty()) {
      return OptionalInt.empty();
    }
    return OptionalInt.of(plan.get().carryOut(wires.get(), out, err));
  }
}
