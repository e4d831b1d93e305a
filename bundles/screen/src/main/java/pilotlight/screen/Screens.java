package pilotlight.screen;

import pilotlight.api.RefusedException;
import pilotlight.screen.model.Screen;

/** Reads screens. Thread-safe. */
@SuppressWarnings("DoNotCallSuggester")
public final class Screens {
  private Screens() {}

  /**
   * Checks a YAML or JSON document.
   *
   * @param node what {@code {node}} stands for in topics
   * @throws RefusedException with every fault, in the order of their lines
   */
  public static Screen read(byte[] document, String node) throws RefusedException {
    throw new UnsupportedOperationException();
  }

  /** Returns the screen of a panel that has none: node name, IP address and broker state. */
  public static Screen standard() {
    throw new UnsupportedOperationException();
  }
}
