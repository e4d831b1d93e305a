package pilotlight.deploy.probation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pilotlight.api.health.Check;
import pilotlight.foundation.node.BundleFault;

/**
 * The node's health before a change, so that the change is blamed only for what it broke.
 *
 * @param well the parts that were well
 * @param unwell the parts that were not
 */
record Baseline(List<String> well, List<String> unwell) {
  static Baseline of(List<Check> checks) {
    return new Baseline(
        checks.stream().filter(Check::isOk).map(Check::part).toList(),
        checks.stream().filter(check -> !check.isOk()).map(Check::part).toList());
  }

  /** Returns a failed component that had not failed before. Waiting does not cure those. */
  Optional<String> newFailure(List<Check> checks, List<BundleFault> faults) {
    return faults.stream()
        .filter(fault -> fault.kind() == BundleFault.Kind.COMPONENT_FAILED)
        .map(BundleFault::toCheck)
        .filter(check -> checks.contains(check) && isNewFault(check))
        .map(Baseline::describe)
        .findFirst();
  }

  /**
   * Returns what is worse than before.
   *
   * @param partsMayLeave whether a part that no longer reports is in order
   */
  List<String> harm(List<Check> checks, boolean partsMayLeave) {
    List<String> harm = new ArrayList<>();
    List<String> silent = new ArrayList<>(well);
    for (Check check : checks) {
      boolean wasWell = silent.remove(check.part());
      if ((wasWell && !check.isOk()) || isNewFault(check)) {
        harm.add(describe(check));
      }
    }
    if (!partsMayLeave) {
      silent.forEach(part -> harm.add(part + " has stopped"));
    }
    return harm;
  }

  private boolean isNewFault(Check check) {
    return BundleFault.isReportedBy(check) && !unwell.contains(check.part());
  }

  private static String describe(Check check) {
    return check.part() + ": " + check.detail();
  }
}
