package pilotlight.settings;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import pilotlight.foundation.settings.SettingsName;

/** Where good settings go. */
interface SettingsStore {
  /** Puts settings in force; equal ones change nothing. */
  void put(SettingsName name, Map<String, String> settings) throws IOException;

  /** Withdraws all settings that came from files, but these. */
  void retain(Set<SettingsName> names) throws IOException;
}
