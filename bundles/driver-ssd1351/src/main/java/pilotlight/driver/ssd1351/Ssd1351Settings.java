package pilotlight.driver.ssd1351;

import org.osgi.service.component.annotations.Component;
import pilotlight.api.display.GlassCatalog;
import pilotlight.api.settings.SettingsType;
import pilotlight.driver.core.settings.DisplaySchema;

/** Reads {@code pilotlight.ssd1351-<panel>.cfg}, and lists the modules that it may name. */
@Component(service = {SettingsType.class, GlassCatalog.class})
public final class Ssd1351Settings extends DisplaySchema {
  public Ssd1351Settings() {
    super(new Ssd1351());
  }
}
