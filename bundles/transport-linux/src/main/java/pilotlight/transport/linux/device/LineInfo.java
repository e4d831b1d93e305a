package pilotlight.transport.linux.device;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import pilotlight.foundation.text.Quote;
import pilotlight.transport.linux.kernel.Abi;

/**
 * What a chip says of one line.
 *
 * @param name empty if the board gives none
 * @param consumer the holder's label; empty if it is free, or held without one
 */
public record LineInfo(int offset, String name, boolean held, String consumer) {
  private static final String OUR_PREFIX = "pilotlight ";

  /** Returns the label under which a panel's lines are claimed, cut to what the kernel keeps. */
  static String consumerFor(String panel) {
    CharBuffer label = CharBuffer.wrap(OUR_PREFIX + panel);
    UTF_8.newEncoder().encode(label, ByteBuffer.allocate(Abi.GPIO_MAX_NAME_SIZE - 1), true);
    return label.flip().toString();
  }

  /** Tells whether a Pilotlight process holds the line for this panel. */
  public boolean isHeldFor(String panel) {
    return held && consumer.equals(consumerFor(panel));
  }

  /** Returns who holds the line, for people. */
  public String holder() {
    return consumer.isEmpty() ? "the kernel" : Quote.of(consumer);
  }

  /** Returns who holds the line, and how to get round that. */
  public String heldCure() {
    return "It is held by "
        + holder()
        + (consumer.startsWith(OUR_PREFIX)
            ? ". Give each signal a line of its own, and run only one Pilotlight."
            : ". Choose a free line, or stop that program or remove that overlay.");
  }
}
