package pilotlight.screen.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A font asset as a screen names it: {@code noto.ttc#2} is the third font of a collection.
 *
 * @param face counted from 0
 */
public record FontName(String file, int face) {
  private static final Pattern NUMBERED = Pattern.compile("(?i)(.*\\.[ot]tc)#([0-9]{1,3})");

  /** Takes a name apart. */
  public static FontName of(String name) {
    Matcher parts = NUMBERED.matcher(name);
    return parts.matches()
        ? new FontName(parts.group(1), Integer.parseInt(parts.group(2)))
        : new FontName(name, 0);
  }
}
