package pilotlight.foundation.device;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import pilotlight.api.Problem;
import pilotlight.api.settings.SettingsType;
import pilotlight.foundation.settings.SettingsName;

/**
 * Stands in for the type of a file whose bundle is absent, with the keys that the file has. So the
 * defaults of {@link SettingsType} say what such a file is for.
 */
record UnknownType(SettingsName name, Set<String> given) implements SettingsType {
  @Override
  public String pid() {
    return name.type();
  }

  @Override
  public boolean perPanel() {
    return !name.panel().isEmpty();
  }

  @Override
  public List<Description> keys() {
    return given.stream()
        .map(key -> new Description(key.toLowerCase(Locale.ROOT), "", null, false, false))
        .toList();
  }

  @Override
  public List<Problem> check(Map<String, ?> settings) {
    return List.of();
  }
}
