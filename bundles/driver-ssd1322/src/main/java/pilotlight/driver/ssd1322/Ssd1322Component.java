package pilotlight.driver.ssd1322;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import pilotlight.driver.core.panel.DisplayComponent;

/** Drives the panel of one {@code pilotlight.ssd1322-<panel>.cfg}. */
@Component(
    configurationPid = "pilotlight.ssd1322",
    configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class Ssd1322Component extends DisplayComponent {
  public Ssd1322Component() {
    super(new Ssd1322Settings());
  }
}
