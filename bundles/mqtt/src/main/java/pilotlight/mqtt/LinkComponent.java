package pilotlight.mqtt;

import java.util.List;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import pilotlight.api.RefusedException;
import pilotlight.api.TimeSource;
import pilotlight.api.broker.Broker;
import pilotlight.api.health.Probe;
import pilotlight.api.tag.TagSource;
import pilotlight.mqtt.link.Link;
import pilotlight.mqtt.link.TopicSource;
import pilotlight.mqtt.settings.MqttSchema;

/**
 * Runs the link while there are settings. It registers the services itself, because Declarative
 * Services would copy the settings, password and all, into their properties.
 */
@Component(configurationPid = MqttSchema.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class LinkComponent {
  private final MqttSchema schema;
  private final Link link;
  private final List<ServiceRegistration<?>> services;

  /** Offers the services, and connects once their first users have subscribed. */
  @Activate
  public LinkComponent(BundleContext context, Map<String, Object> settings)
      throws RefusedException {
    schema = new MqttSchema(context);
    link = new Link(schema.read(settings), TimeSource.SYSTEM);
    String[] roles = {Broker.class.getName(), Probe.class.getName(), Link.class.getName()};
    services =
        List.of(
            context.registerService(
                TagSource.class,
                new TopicSource(link),
                FrameworkUtil.asDictionary(Map.of(TagSource.KIND, "mqtt"))),
            context.registerService(roles, link, null));
    link.start();
  }

  @Modified
  void configure(Map<String, Object> settings) {
    schema.readOrLog(settings).ifPresent(link::configure);
  }

  @Deactivate
  void stop() {
    services.forEach(ServiceRegistration::unregister);
    link.close();
  }
}
