package pilotlight.web;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import pilotlight.api.TimeSource;
import pilotlight.api.broker.Broker;
import pilotlight.api.display.GlassCatalog;
import pilotlight.api.health.NodeHealth;
import pilotlight.api.health.Probe;
import pilotlight.api.panel.Assets;
import pilotlight.api.panel.Panel;
import pilotlight.api.panel.PanelObserver;
import pilotlight.api.simulation.SimulatedPanel;
import pilotlight.api.tag.Tags;
import pilotlight.api.widget.WidgetType;
import pilotlight.foundation.keypad.SimulatedLines;
import pilotlight.foundation.service.RankedServices;
import pilotlight.foundation.tag.TagTrial;
import pilotlight.foundation.topic.TopicDecoder;
import pilotlight.foundation.topic.TopicTap;
import pilotlight.screen.GuardedWidgetType;
import pilotlight.web.live.Changes;
import pilotlight.web.node.Services;

/** Serves while there is a {@code pilotlight.web.cfg}, whatever other services come and go. */
@Component(
    service = {},
    configurationPid = WebSettings.PID,
    configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class WebComponent implements Services {
  private final Changes changes = new Changes();
  private final Map<WidgetType, GuardedWidgetType> guards = new ConcurrentHashMap<>();
  private final RankedServices<WidgetType> widgetTypes = new RankedServices<>();
  private final Site site;
  private final List<ServiceRegistration<?>> registrations;

  @Reference private volatile List<Panel> panels = List.of();
  @Reference private volatile List<NodeHealth> monitors = List.of();
  @Reference private volatile List<Tags> tagTables = List.of();
  @Reference private volatile List<TagTrial.Factory> trials = List.of();
  @Reference private volatile List<Assets> assetStores = List.of();
  @Reference private volatile List<Broker> brokers = List.of();
  @Reference private volatile List<TopicTap.Factory> taps = List.of();
  @Reference private volatile List<TopicDecoder.Factory> decoders = List.of();
  @Reference private volatile List<GlassCatalog> catalogs = List.of();

  /** Prepares the site. */
  @Activate
  public WebComponent(BundleContext context) {
    String home = Objects.requireNonNullElse(context.getProperty("pilotlight.home"), "");
    site = new Site(this, changes, Path.of(home), TimeSource.SYSTEM);
    // By hand: as this component's own services, they would close circles with what it refers to.
    registrations =
        List.of(
            context.registerService(PanelObserver.class, changes, null),
            context.registerService(Probe.class, site.listener(), null));
  }

  @Activate
  @Modified
  void configure(Map<String, ?> settings) {
    new WebSettings().readOrLog(settings).ifPresent(site.listener()::configure);
  }

  @Deactivate
  void stop() {
    registrations.forEach(ServiceRegistration::unregister);
    site.close();
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addSimulated(SimulatedPanel module) {
    changes.watch(module);
  }

  void removeSimulated(SimulatedPanel module) {
    changes.forget(module);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addLines(SimulatedLines lines) {
    changes.watch(lines);
  }

  void removeLines(SimulatedLines lines) {
    changes.forget(lines);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC, updated = "addWidgetType")
  void addWidgetType(WidgetType type, Map<String, Object> properties) {
    WidgetType guarded = guards.computeIfAbsent(type, key -> new GuardedWidgetType(key, () -> {}));
    widgetTypes.put(guarded.name(), guarded, properties);
  }

  void removeWidgetType(WidgetType type) {
    GuardedWidgetType guarded = guards.remove(type);
    if (guarded != null) {
      widgetTypes.remove(guarded);
      guarded.close();
    }
  }

  @Override
  public List<Panel> panels() {
    return bestFirst(panels);
  }

  @Override
  public List<SimulatedPanel> simulated() {
    return changes.watched();
  }

  @Override
  public List<SimulatedLines> simulatedLines() {
    return changes.watchedLines();
  }

  @Override
  public Optional<NodeHealth> health() {
    return bestFirst(monitors).stream().findFirst();
  }

  @Override
  public Optional<Tags> tags() {
    return bestFirst(tagTables).stream().findFirst();
  }

  @Override
  public Optional<TagTrial.Factory> trials() {
    return bestFirst(trials).stream().findFirst();
  }

  @Override
  public Optional<Assets> assets() {
    return bestFirst(assetStores).stream().findFirst();
  }

  @Override
  public Optional<Broker> broker() {
    return bestFirst(brokers).stream().findFirst();
  }

  @Override
  public Optional<TopicTap.Factory> taps() {
    return bestFirst(taps).stream().findFirst();
  }

  @Override
  public List<TopicDecoder.Factory> decoders() {
    return bestFirst(decoders);
  }

  @Override
  public List<GlassCatalog> catalogs() {
    return bestFirst(catalogs);
  }

  @Override
  public List<WidgetType> widgetTypes() {
    return List.copyOf(widgetTypes.byName().values());
  }

  /** Declarative Services sorts such a list by {@code service.ranking}, with the best last. */
  private static <T> List<T> bestFirst(List<T> services) {
    List<T> reversed = new ArrayList<>(services);
    Collections.reverse(reversed);
    return reversed;
  }
}
