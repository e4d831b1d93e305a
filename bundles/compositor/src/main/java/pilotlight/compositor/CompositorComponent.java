package pilotlight.compositor;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import pilotlight.api.RefusedException;
import pilotlight.api.Registration;
import pilotlight.api.TimeSource;
import pilotlight.api.broker.Broker;
import pilotlight.api.display.Display;
import pilotlight.api.health.Check;
import pilotlight.api.health.Metric;
import pilotlight.api.health.Probe;
import pilotlight.api.panel.Assets;
import pilotlight.api.panel.Origin;
import pilotlight.api.panel.Panel;
import pilotlight.api.panel.PanelObserver;
import pilotlight.api.tag.Tags;
import pilotlight.api.touch.Touchscreen;
import pilotlight.api.widget.WidgetType;
import pilotlight.compositor.burnin.Policy;
import pilotlight.compositor.wiring.Services;
import pilotlight.foundation.store.Folders;
import pilotlight.foundation.store.Handover;

/** Hands the panels the services that come and go. It needs none of them in order to run. */
@Component(immediate = true)
public final class CompositorComponent implements Assets, Policies, Probe {
  private static final String NAMED = "(" + Panel.NAME + "=*)";

  private final Services services;
  private final Panels panels;

  /** Prepares the panels; they start once the services that exist are bound. */
  @Activate
  public CompositorComponent(BundleContext context) {
    services = new Services(TimeSource.SYSTEM, Folders.of(context), Handover.of(context));
    panels = new Panels(services, panel -> offer(context, panel));
  }

  @Activate
  void start() {

    panels.open();
  }

  @Deactivate
  void stop() {
    panels.close();
  }

  @Override
  public void put(Origin origin, String name, byte[] content) throws RefusedException {
    services.assets.put(origin, name, content);
  }

  @Override
  public Optional<byte[]> get(String name) {
    return services.assets.get(name);
  }

  @Override
  public void set(String panel, Optional<Policy> policy) {
    services.policies.replace(panel, policy);
  }

  @Override
  public List<Check> checks() {
    return panels.checks();
  }

  @Override
  public List<Metric> metrics() {
    return panels.metrics();
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC, target = NAMED)
  void addDisplay(Display display, Map<String, Object> properties) {
    services.displays.add(String.valueOf(properties.get(Panel.NAME)), display);
    panels.displayAdded();
  }

  void updatedDisplay(Display display) {
    services.wakeAll();
  }

  void removeDisplay(Display display) {
    services.displays.remove(display);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC, target = NAMED)
  void addTouchscreen(Touchscreen sensor, Map<String, Object> properties) {
    services.touchscreens.add(String.valueOf(properties.get(Panel.NAME)), sensor);
  }

  void removeTouchscreen(Touchscreen sensor) {
    services.touchscreens.remove(sensor);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addTags(Tags tags) {
    services.tags.add(Services.ONLY, tags);
  }

  void removeTags(Tags tags) {
    services.tags.remove(tags);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addBroker(Broker broker) {
    services.brokers.add(Services.ONLY, broker);
  }

  void removeBroker(Broker broker) {
    services.brokers.remove(broker);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addWidgetType(WidgetType type) {
    services.widgetTypes.add(type.name(), type);
  }

  void removeWidgetType(WidgetType type) {
    services.widgetTypes.remove(type);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addObserver(PanelObserver observer) {
    services.observers.add(observer);
  }

  void removeObserver(PanelObserver observer) {
    services.observers.remove(observer);
  }

  private static Registration offer(BundleContext context, Panel panel) {
    Map<String, String> properties = Map.of(Panel.NAME, panel.name());
    return context.registerService(Panel.class, panel, FrameworkUtil.asDictionary(properties))
        ::unregister;
  }
}
