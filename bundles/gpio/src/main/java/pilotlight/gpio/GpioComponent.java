package pilotlight.gpio;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.ComponentConstants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.slf4j.LoggerFactory;
import pilotlight.api.TimeSource;
import pilotlight.api.health.Check;
import pilotlight.api.health.Probe;
import pilotlight.api.panel.Panel;
import pilotlight.api.transport.GpioWiring;
import pilotlight.api.transport.Transport;
import pilotlight.foundation.blank.PanelOutputs;
import pilotlight.foundation.keypad.Keypad;
import pilotlight.foundation.node.RuntimeFolder;
import pilotlight.foundation.retry.Routine;
import pilotlight.foundation.service.RankedServices;
import pilotlight.foundation.settings.SettingsName;
import pilotlight.foundation.store.Folders;
import pilotlight.foundation.text.Causes;
import pilotlight.gpio.device.GpioDevice;
import pilotlight.gpio.device.GpioSource;
import pilotlight.gpio.settings.GpioSchema;
import pilotlight.gpio.settings.GpioSettings;

/** Runs one panel's lines for each settings file, from the first time that the file is good. */
@Component(configurationPid = GpioSchema.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class GpioComponent {
  private final BundleContext context;
  private final GpioSource source;
  private final RankedServices<Transport> transports = new RankedServices<>();
  private volatile @Nullable Running running;

  private record Running(
      GpioDevice device, Routine routine, List<ServiceRegistration<?>> services) {}

  /** Starts nothing yet: the transports are bound first. */
  @Activate
  public GpioComponent(BundleContext context, @Reference GpioSource source) {
    this.context = context;
    this.source = source;
  }

  @Activate
  @Modified
  void configure(Map<String, Object> properties) {
    new GpioSchema().readOrLog(properties).ifPresent(this::apply);
  }

  /** In a swap, outputs and tags stay as they are. The transport ends that if the node stops. */
  @Deactivate
  void deactivate(int reason) {
    if (reason == ComponentConstants.DEACTIVATION_REASON_CONFIGURATION_DELETED
        || reason == ComponentConstants.DEACTIVATION_REASON_DISABLED) {
      stop(
          device -> {
            device.close();
            source.detach(device);
            storeForBlank(device.settings(), List.of());
          });
    } else {
      stop(GpioDevice::park);
    }
  }

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      updated = "bindTransport")
  void bindTransport(Transport transport, Map<String, Object> properties) {
    transports.put(String.valueOf(properties.get(Transport.NAME)), transport, properties);
    wake();
  }

  void unbindTransport(Transport transport) {
    transports.remove(transport);
    wake();
  }

  private void apply(GpioSettings settings) {
    Running present = running;
    if (present != null && present.device().settings().equals(settings)) {
      return;
    }
    stop(GpioDevice::park);
    storeForBlank(settings, settings.wiring().outputs());
    GpioDevice device =
        new GpioDevice(
            settings,
            () -> transports.get(settings.transport()),
            source::refresh,
            TimeSource.SYSTEM);
    Routine routine = new Routine("gpio-" + settings.panel(), device::step);
    source.attach(device);
    running = new Running(device, routine, register(device));
    routine.start();
  }

  private void storeForBlank(GpioSettings settings, List<GpioWiring.Pin> outputs) {
    SettingsName name = new SettingsName(GpioSchema.PID, settings.panel());
    Optional<RuntimeFolder> runtime = RuntimeFolder.of(context);
    try {
      if (runtime.isPresent()) {
        new PanelOutputs(name, settings.transport(), outputs)
            .store(Folders.of(context).config(), runtime.get());
      }
    } catch (IOException e) {
      LoggerFactory.getLogger(GpioComponent.class)
          .warn("{}: cannot store its outputs for blank: {}", name.fileName(), Causes.of(e));
    }
  }

  private List<ServiceRegistration<?>> register(GpioDevice device) {
    var properties = FrameworkUtil.asDictionary(Map.of(Panel.NAME, device.settings().panel()));
    Probe probe =
        new Probe() {
          @Override
          public List<Check> checks() {
            return List.of(device.check());
          }
        };
    List<ServiceRegistration<?>> services = new ArrayList<>();
    services.add(context.registerService(Probe.class, probe, properties));
    if (device.settings().hasKeypad()) {
      services.add(context.registerService(Keypad.class, device.keypad(), properties));
    }
    return services;
  }

  private void stop(Consumer<GpioDevice> end) {
    Running stopping = running;
    running = null;
    if (stopping != null) {
      stopping.device().hurry();
      stopping.routine().close();
      // Before the keypad goes, so that its listeners hear of the presses' end.
      end.accept(stopping.device());
      stopping.services().forEach(ServiceRegistration::unregister);
    }
  }

  private void wake() {
    Running present = running;
    if (present != null) {
      present.device().wake();
      present.routine().wake();
    }
  }
}
