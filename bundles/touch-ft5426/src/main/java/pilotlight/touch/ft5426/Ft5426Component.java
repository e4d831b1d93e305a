package pilotlight.touch.ft5426;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import pilotlight.api.TimeSource;
import pilotlight.api.health.Probe;
import pilotlight.api.panel.Panel;
import pilotlight.api.touch.Touchscreen;
import pilotlight.api.transport.Transport;
import pilotlight.foundation.retry.Routine;
import pilotlight.foundation.service.RankedServices;
import pilotlight.foundation.store.Handover;
import pilotlight.foundation.store.NoteCodec;

/** Runs one touch sensor for each settings file, from the first time that the file is good. */
@Component(configurationPid = Ft5426Settings.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class Ft5426Component {
  private static final NoteCodec NOTE = new NoteCodec("the running touch chip", 2);

  private final BundleContext context;
  private final RankedServices<Transport> transports = new RankedServices<>();
  private volatile @Nullable Running running;

  private record Running(
      Sensor sensor,
      Routine routine,
      ServiceRegistration<?> screen,
      ServiceRegistration<?> probe) {}

  /** Starts nothing yet: the transports are bound first. */
  @Activate
  public Ft5426Component(BundleContext context) {
    this.context = context;
  }

  @Activate
  @Modified
  void configure(Map<String, Object> properties) {
    new Ft5426Settings().readOrLog(properties).ifPresent(this::apply);
  }

  @Deactivate
  void stop() {
    Running stopping = running;
    if (stopping != null) {
      stopping.sensor().hurry();
      stopping.routine().close();
      // Before the service goes, so that its listeners hear of the fingers' end.
      stopping.sensor().close().ifPresent(s -> Handover.of(context).leave(s.fileName(), note(s)));
      stopping.screen().unregister();
      stopping.probe().unregister();
    }
  }

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      updated = "bindTransport")
  void bindTransport(Transport transport, Map<String, Object> properties) {
    transports.put(String.valueOf(properties.get(Transport.NAME)), transport, properties);
    Running present = running;
    if (present != null) {
      present.routine().wake();
    }
  }

  void unbindTransport(Transport transport) {
    transports.remove(transport);
  }

  private void apply(TouchSettings settings) {
    Running present = running;
    if (present == null) {
      running = start(settings);
    } else {
      present.sensor().configure(settings);
      present.routine().wake();
    }
  }

  private Running start(TouchSettings settings) {
    String panel = settings.wiring().panel();
    boolean inherited =
        Arrays.equals(Handover.of(context).take(settings.fileName()).orElse(null), note(settings));
    Sensor sensor =
        new Sensor(
            settings,
            inherited,
            transports::get,
            new ConfigAdminAxes(context, panel),
            TimeSource.SYSTEM);
    var properties = FrameworkUtil.asDictionary(Map.of(Panel.NAME, panel));
    Running started =
        new Running(
            sensor,
            new Routine("touch-" + panel, sensor::step),
            context.registerService(Touchscreen.class, sensor, properties),
            context.registerService(Probe.class, sensor.probe(), properties));
    started.routine().start();
    return started;
  }

  /** Tells a successor which chip is running, and so needs no reset. */
  private static byte[] note(TouchSettings settings) {
    return NOTE.write(out -> out.writeText(settings.transport() + " " + settings.wiring()));
  }
}
