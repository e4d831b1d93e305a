package pilotlight.driver.ssd1325;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import pilotlight.driver.core.panel.DisplayComponent;

/** Drives the panel of one {@code pilotlight.ssd1325-<panel>.cfg}. */
@Component(
    configurationPid = "pilotlight.ssd1325",
    configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class Ssd1325Component extends DisplayComponent {
  public Ssd1325Component() {
    super(new Ssd1325Settings());
  }
}
