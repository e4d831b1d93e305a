package pilotlight.transport.linux.device;

import pilotlight.foundation.text.Quote;

/**
 * What a chip says of one line.
 *
 * @param name empty if the board gives none
 * @param consumer the holder's label; empty if it is free, or held without one
 */
public record LineInfo(int offset, String name, boolean held, String consumer) {
  private static final String OUR_PREFIX = "pilotlight ";

  /** Returns the label under which a panel's lines are claimed. */
  static String consumerFor(String panel) {
    return OUR_PREFIX + panel;
  }

  /** Tells whether some Pilotlight process holds the line. */
  public boolean isHeldByPilotlight() {
    return held && consumer.startsWith(OUR_PREFIX);
  }

  /** Returns who holds the line, for people. */
  public String holder() {
    return consumer.isEmpty() ? "the kernel" : Quote.of(consumer);
  }

  /** Returns who holds the line, and how to get round that. */
  public String heldCure() {
    return "It is held by "
        + holder()
        + (isHeldByPilotlight()
            ? ". Give each signal a line of its own, and run only one Pilotlight."
            : ". Choose a free line, or stop that program or remove that overlay.");
  }
}
