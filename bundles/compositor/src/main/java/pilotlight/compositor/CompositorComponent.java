package pilotlight.compositor;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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
import pilotlight.compositor.wiring.Environment;
import pilotlight.compositor.wiring.NodeServices;
import pilotlight.compositor.wiring.Registry;
import pilotlight.foundation.keypad.Keypad;
import pilotlight.foundation.memory.AssetListing;
import pilotlight.foundation.memory.MemoryBudget;
import pilotlight.foundation.memory.Spool;
import pilotlight.foundation.memory.SpooledAssets;
import pilotlight.foundation.node.SafeMode;
import pilotlight.foundation.store.Folders;
import pilotlight.foundation.store.Handover;

/** Hands the panels the services that come and go. It needs none of them in order to run. */
@Component(
    immediate = true,
    service = {Assets.class, Policies.class, Probe.class})
public final class CompositorComponent implements SpooledAssets, AssetListing, Policies, Probe {
  private static final String NAMED = "(" + Panel.NAME + "=*)";

  private final NodeServices services;
  private final Panels panels;

  /** Prepares the panels; they start once the services that exist are bound. */
  @Activate
  public CompositorComponent(BundleContext context) {
    Environment environment =
        new Environment(
            TimeSource.SYSTEM,
            Folders.of(context),
            Handover.of(context),
            MemoryBudget.NODE,
            SafeMode.of(context));
    services = new NodeServices(environment);
    panels = new Panels(environment, services, panel -> offer(context, panel));
  }

  @Activate
  void start() {

    panels.open();
  }

  @Deactivate
  void stop() {
    panels.close();
    services.observers().close();
  }

  @Override
  public void put(Origin origin, String name, Spool content) throws RefusedException {
    services.resources().assets().put(origin, name, content);
  }

  @Override
  public Optional<byte[]> get(String name) {
    return services.resources().assets().get(name);
  }

  @Override
  public List<Entry> list() {
    return services.resources().assets().list();
  }

  @Override
  public Optional<Path> file(String name) {
    return services.resources().assets().file(name);
  }

  @Override
  public void set(String panel, Optional<Policy> policy) {
    services.setPolicy(panel, policy);
  }

  @Override
  public List<Check> checks() {
    return panels.checks();
  }

  @Override
  public List<Metric> metrics() {
    return Stream.concat(panels.metrics().stream(), MemoryBudget.NODE.metrics().stream()).toList();
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC, target = NAMED, updated = "addDisplay")
  void addDisplay(Display display, Map<String, Object> properties) {
    services.displays().put(String.valueOf(properties.get(Panel.NAME)), display, properties);
    panels.displayAdded();
  }

  void removeDisplay(Display display) {
    services.displays().remove(display);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC, target = NAMED, updated = "addTouchscreen")
  void addTouchscreen(Touchscreen sensor, Map<String, Object> properties) {
    services.touchscreens().put(String.valueOf(properties.get(Panel.NAME)), sensor, properties);
  }

  void removeTouchscreen(Touchscreen sensor) {
    services.touchscreens().remove(sensor);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC, target = NAMED, updated = "addKeypad")
  void addKeypad(Keypad keypad, Map<String, Object> properties) {
    services.keypads().put(String.valueOf(properties.get(Panel.NAME)), keypad, properties);
  }

  void removeKeypad(Keypad keypad) {
    services.keypads().remove(keypad);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC, updated = "addTags")
  void addTags(Tags tags, Map<String, Object> properties) {
    services.tags().put(Registry.ONLY, tags, properties);
  }

  void removeTags(Tags tags) {
    services.tags().remove(tags);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC, updated = "addBroker")
  void addBroker(Broker broker, Map<String, Object> properties) {
    services.brokers().put(Registry.ONLY, broker, properties);
  }

  void removeBroker(Broker broker) {
    services.brokers().remove(broker);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC, updated = "addWidgetType")
  void addWidgetType(WidgetType type, Map<String, Object> properties) {
    services.resources().widgetTypes().put(type, properties);
  }

  void removeWidgetType(WidgetType type) {
    services.resources().widgetTypes().remove(type);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addObserver(PanelObserver observer) {
    services.observers().add(observer);
  }

  void removeObserver(PanelObserver observer) {
    services.observers().remove(observer);
  }

  private static Registration offer(BundleContext context, Panel panel) {
    Map<String, String> properties = Map.of(Panel.NAME, panel.name());
    return context.registerService(Panel.class, panel, FrameworkUtil.asDictionary(properties))
        ::unregister;
  }
}
