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
import pilotlight.foundation.memory.MemoryBudget;
import pilotlight.foundation.topic.TopicTap;
import pilotlight.mqtt.client.BrokerClient;
import pilotlight.mqtt.client.Taps;
import pilotlight.mqtt.client.TopicSource;
import pilotlight.mqtt.settings.MqttSchema;

/**
 * Runs the client while there are settings. It registers the services itself, because Declarative
 * Services would copy the settings, password and all, into their properties.
 */
@Component(configurationPid = MqttSchema.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class ClientComponent {
  private final MqttSchema schema;
  private final BrokerClient client;
  private final Taps taps;
  private final List<ServiceRegistration<?>> services;

  /** Offers the services, and connects once their first users have subscribed. */
  @Activate
  public ClientComponent(BundleContext context, Map<String, Object> settings)
      throws RefusedException {
    schema = new MqttSchema(context);
    client = new BrokerClient(schema.read(settings), MemoryBudget.NODE, TimeSource.SYSTEM);
    taps = new Taps(client, TimeSource.SYSTEM);
    String[] roles = {Broker.class.getName(), Probe.class.getName(), BrokerClient.class.getName()};
    services =
        List.of(
            context.registerService(
                TagSource.class,
                new TopicSource(client),
                FrameworkUtil.asDictionary(Map.of(TagSource.KIND, "mqtt"))),
            context.registerService(TopicTap.Factory.class, taps, null),
            context.registerService(roles, client, null));
    client.start();
  }

  @Modified
  void configure(Map<String, Object> settings) {
    schema.readOrLog(settings).ifPresent(client::configure);
  }

  @Deactivate
  void stop() {
    services.forEach(ServiceRegistration::unregister);
    taps.close();
    client.close();
  }
}
