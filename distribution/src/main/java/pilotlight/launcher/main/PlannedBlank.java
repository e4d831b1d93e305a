package pilotlight.launcher.main;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import pilotlight.api.transport.Transport;
import pilotlight.foundation.blank.BlankPlan;
import pilotlight.foundation.command.FolderOptions;
import pilotlight.foundation.node.RuntimeFolder;

/** {@code blank} without a framework: the plan that the node stored, on the shipped transport. */
final class PlannedBlank {
  /** By name, since a service loader would open every jar of the class path. */
  private static final String TRANSPORT = "pilotlight.transport.linux.LinuxTransport";

  private PlannedBlank() {}

  /** Returns the exit code; or nothing, if no plan fits and so nothing was done. */
  static OptionalInt run(List<String> options, PrintWriter out, PrintWriter err) {
    Optional<BlankPlan> plan =
        FolderOptions.ofPlain(options)
            .flatMap(
                folders -> BlankPlan.load(folders.config(), RuntimeFolder.of(folders.state())));
    Optional<Transport> wires = plan.flatMap(any -> shippedTransport());
    if (plan.isEmpty() || wires.isEmpty()) {
      return OptionalInt.empty();
    }
    return OptionalInt.of(plan.get().carryOut(wires.get(), out, err));
  }

  private static Optional<Transport> shippedTransport() {
    try {
      return Optional.of(
          Class.forName(TRANSPORT).asSubclass(Transport.class).getConstructor().newInstance());
    } catch (ReflectiveOperationException | LinkageError leftToTheFramework) {
      return Optional.empty();
    }
  }
}
