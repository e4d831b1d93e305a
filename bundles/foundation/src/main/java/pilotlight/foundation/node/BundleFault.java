package pilotlight.foundation.node;

import java.util.List;
import pilotlight.api.health.Check;

/**
 * What is wrong with a bundle. People see it in the node's health, as the check {@code
 * bundle/<name>}.
 *
 * @param bundle the symbolic name
 * @param detail what follows the kind's own words
 */
public record BundleFault(String bundle, Kind kind, String detail) {
  private static final String PART = "bundle/";

  /** A node's health that can give the faults behind its checks. */
  public interface Source {
    /** Returns the faults of bundles' states and components, as the latest checks found them. */
    List<BundleFault> bundleFaults();
  }

  /** The kinds, each with the words that begin its check's detail. */
  public enum Kind {
    UNRESOLVED("not resolved"),
    STOPPED("stopped"),
    /** A call into the bundle is overdue. It may yet return. */
    HANGS("hangs: "),
    /** Declarative Services could not activate a component. Waiting does not cure that. */
    COMPONENT_FAILED("component ");

    private final String words;

    Kind(String words) {
      this.words = words;
    }
  }

  /** Tells whether a check reports a fault of some bundle. */
  public static boolean isReportedBy(Check check) {
    return !check.isOk() && check.part().startsWith(PART);
  }

  public Check toCheck() {
    return new Check(PART + bundle, Check.Status.FAULT, kind.words + detail);
  }
}
