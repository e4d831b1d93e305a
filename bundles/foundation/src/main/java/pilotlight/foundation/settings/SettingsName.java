package pilotlight.foundation.settings;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The name of one set of settings, as a file and in Config Admin.
 *
 * @param type the PID, or the factory PID if there is a panel
 * @param panel empty for settings of the whole node
 */
public record SettingsName(String type, String panel) {
  private static final String SUFFIX = ".cfg";

  /** A panel's name is a topic level, a file name and part of a service filter. */
  private static final Pattern PANEL = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_.-]{0,63}");

  /** Reads {@code type.cfg} or {@code type-panel.cfg}; empty for hidden and other files. */
  public static Optional<SettingsName> ofFile(String fileName) {
    if (fileName.startsWith(".") || !fileName.toLowerCase(Locale.ROOT).endsWith(SUFFIX)) {
      return Optional.empty();
    }
    return Optional.of(split(fileName.substring(0, fileName.length() - SUFFIX.length()), '-'));
  }

  /** Reads {@code type} or {@code type~panel}. */
  public static SettingsName ofPid(String pid) {
    return split(pid, '~');
  }

  private static SettingsName split(String name, char separator) {
    int at = name.indexOf(separator);
    return at < 0
        ? new SettingsName(name, "")
        : new SettingsName(name.substring(0, at), name.substring(at + 1));
  }

  /** Tells whether a panel may have this name. */
  public static boolean isPanelName(String name) {
    return PANEL.matcher(name).matches();
  }

  /** Returns the name of the file in the config folder. */
  public String fileName() {
    return (panel.isEmpty() ? type : type + "-" + panel) + SUFFIX;
  }

  /** Returns Config Admin's {@code service.pid}. */
  public String pid() {
    return panel.isEmpty() ? type : type + "~" + panel;
  }
}
