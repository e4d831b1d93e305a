package pilotlight.driver.ssd1351;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import pilotlight.driver.core.panel.DisplayComponent;

/** Drives the panel of one {@code pilotlight.ssd1351-<panel>.cfg}. */
@Component(
    configurationPid = "pilotlight.ssd1351",
    configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class Ssd1351Component extends DisplayComponent {
  public Ssd1351Component() {
    super(new Ssd1351Settings());
  }
}
