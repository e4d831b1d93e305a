package pilotlight.demo;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import pilotlight.api.settings.SettingsType;
import pilotlight.foundation.settings.Key;
import pilotlight.foundation.settings.Schema;
import pilotlight.foundation.settings.Syntax;
import pilotlight.foundation.settings.Values;

/** The one key of {@code pilotlight.demo.cfg}. */
@Component(service = SettingsType.class)
public final class DemoSettings extends Schema<Integer> {
  static final String PID = "pilotlight.demo";

  private static final Key<Integer> PORT =
      Key.withDefault("port", Syntax.integer(1, 0xFFFF), "1883", "The broker's port on loopback.");

  public DemoSettings() {
    super(PID, false, List.of(PORT));
  }

  @Override
  protected Integer build(Values values) {
    return values.get(PORT);
  }
}
