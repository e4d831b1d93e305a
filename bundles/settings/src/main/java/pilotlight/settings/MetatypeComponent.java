package pilotlight.settings;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.metatype.MetaTypeProvider;
import pilotlight.api.settings.SettingsType;

/** Registers {@link Descriptions} for every settings type, in the name of the type's bundle. */
@Component(service = {})
public final class MetatypeComponent {
  private final Map<ServiceReference<?>, ServiceRegistration<?>> providers =
      new ConcurrentHashMap<>();

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addType(SettingsType type, ServiceReference<SettingsType> reference) {
    String property =
        type.perPanel() ? MetaTypeProvider.METATYPE_FACTORY_PID : MetaTypeProvider.METATYPE_PID;
    providers.put(
        reference,
        reference
            .getBundle()
            .getBundleContext()
            .registerService(
                MetaTypeProvider.class,
                new Descriptions(type),
                FrameworkUtil.asDictionary(Map.of(property, type.pid()))));
  }

  void removeType(ServiceReference<SettingsType> reference) {
    ServiceRegistration<?> provider = providers.remove(reference);
    if (provider != null) {
      provider.unregister();
    }
  }
}
