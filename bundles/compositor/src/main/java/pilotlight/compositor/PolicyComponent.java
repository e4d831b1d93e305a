package pilotlight.compositor;

import java.util.Map;
import java.util.Optional;
import org.osgi.framework.Constants;
import org.osgi.service.component.ComponentConstants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import pilotlight.compositor.burnin.PolicySchema;
import pilotlight.foundation.settings.SettingsName;

/** One {@code pilotlight.compositor-<panel>.cfg}. */
@Component(configurationPid = PolicySchema.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class PolicyComponent {
  private final Policies policies;
  private final String panel;

  /** Notes which panel the settings are for. */
  @Activate
  public PolicyComponent(@Reference Policies policies, Map<String, Object> settings) {
    this.policies = policies;
    this.panel = SettingsName.ofPid(String.valueOf(settings.get(Constants.SERVICE_PID))).panel();
  }

  @Activate
  @Modified
  void configure(Map<String, Object> settings) {
    new PolicySchema()
        .readOrLog(settings)
        .ifPresent(policy -> policies.set(panel, Optional.of(policy)));
  }

  /** When the bundle stops, the defaults must not show for a last moment. */
  @Deactivate
  void deactivate(int reason) {
    if (reason == ComponentConstants.DEACTIVATION_REASON_CONFIGURATION_DELETED) {
      policies.set(panel, Optional.empty());
    }
  }
}
