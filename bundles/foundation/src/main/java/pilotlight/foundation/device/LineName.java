package pilotlight.foundation.device;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A GPIO line as settings name it. Spellings that mean the same line on every machine are equal;
 * whether a name and an offset do, only the machine can tell.
 */
public sealed interface LineName {
  /** Such as {@code GPIO24}. */
  record Named(String name) implements LineName {}

  /** Such as {@code gpiochip0:24}, with the chip's name, label or path. */
  record ByOffset(String chip, int offset) implements LineName {
    private static final Pattern FORM = Pattern.compile("(.*\\S)\\s*:\\s*(\\d{1,5})");
    private static final Pattern USUAL_NODE = Pattern.compile("^/dev/(?=gpiochip\\d+$)");

    @Override
    public boolean equals(Object other) {
      return other instanceof ByOffset line && offset == line.offset && node().equals(line.node());
    }

    @Override
    public int hashCode() {
      return node().hashCode() * 31 + offset;
    }

    private String node() {
      return USUAL_NODE.matcher(chip).replaceFirst("");
    }
  }

  static LineName of(String text) {
    Matcher parts = ByOffset.FORM.matcher(text);
    return parts.matches()
        ? new ByOffset(parts.group(1), Integer.parseInt(parts.group(2)))
        : new Named(text);
  }
}
