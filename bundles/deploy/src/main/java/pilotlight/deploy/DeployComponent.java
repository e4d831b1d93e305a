package pilotlight.deploy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import pilotlight.api.RefusedException;
import pilotlight.api.TimeSource;
import pilotlight.api.broker.AdminHandler;
import pilotlight.api.broker.Broker;
import pilotlight.api.health.Check;
import pilotlight.api.health.NodeHealth;
import pilotlight.api.health.Probe;
import pilotlight.api.settings.SettingsType;
import pilotlight.deploy.bundle.BundleChanges;
import pilotlight.deploy.config.SettingsChanges;
import pilotlight.deploy.probation.Change;
import pilotlight.deploy.probation.NodeView;
import pilotlight.deploy.probation.Probation;
import pilotlight.deploy.probation.ProbationRules;
import pilotlight.foundation.node.BundleFault;
import pilotlight.foundation.node.SafeMode;
import pilotlight.foundation.retry.Routine;
import pilotlight.foundation.settings.SettingsTypes;
import pilotlight.foundation.store.Folders;

/** Offers {@code admin/config} and, under Pilotlight's own launcher, {@code admin/deploy}. */
@Component(service = Probe.class, immediate = true, configurationPid = DeploySettings.PID)
public final class DeployComponent implements NodeView, Probe {
  private final Map<String, Change.Kind> kinds;
  private final SettingsTypes types = new SettingsTypes();
  private final Probation probation;
  private final Routine routine;
  private final SafeMode safeMode;
  private List<ServiceRegistration<AdminHandler>> handlers = List.of();
  private volatile ProbationRules rules;

  @Reference(
      cardinality = ReferenceCardinality.OPTIONAL,
      policyOption = ReferencePolicyOption.GREEDY)
  private volatile @Nullable Broker broker;

  @Reference(
      cardinality = ReferenceCardinality.OPTIONAL,
      policyOption = ReferencePolicyOption.GREEDY)
  private volatile @Nullable NodeHealth health;

  /** Takes up any unanswered request. */
  @Activate
  public DeployComponent(BundleContext context, @Reference ConfigurationAdmin admin)
      throws RefusedException {
    rules = new DeploySettings().read(Map.of());
    safeMode = SafeMode.of(context);
    Folders folders = Folders.of(context);
    FrameworkView framework = new FrameworkView(context, admin);
    Change.Kind settings = new SettingsChanges(folders, types::byPid, framework::settings);
    Change.Kind bundles = new BundleChanges(folders, framework, () -> rules.downgrade());
    boolean launched = context.getProperty("pilotlight.home") != null;
    kinds = launched ? Map.of("config", settings, "deploy", bundles) : Map.of("config", settings);
    String run = context.getProperty(Constants.FRAMEWORK_UUID);
    probation = new Probation(kinds, folders.state(), run, this, TimeSource.SYSTEM);
    routine = new Routine("deploy", probation::step);
  }

  @Activate
  void start(BundleContext context, Map<String, Object> settings) {
    configure(settings);
    routine.start();
    handlers = kinds.keySet().stream().map(verb -> register(context, verb)).toList();
  }

  @Modified
  void configure(Map<String, Object> settings) {
    new DeploySettings().readOrLog(settings).ifPresent(read -> rules = read);
  }

  @Deactivate
  void stop() {
    handlers.forEach(ServiceRegistration::unregister);
    routine.close();
  }

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      updated = "addType")
  void addType(SettingsType type, Map<String, Object> properties) {
    types.add(type, properties);
  }

  void removeType(SettingsType type) {
    types.remove(type);
  }

  @Override
  public Optional<Broker> broker() {
    return Optional.ofNullable(broker);
  }

  @Override
  public List<Check> nodeChecks() {
    return Optional.ofNullable(health).map(NodeHealth::checks).orElse(List.of());
  }

  @Override
  public List<BundleFault> bundleFaults() {
    return health instanceof BundleFault.Source source ? source.bundleFaults() : List.of();
  }

  @Override
  public ProbationRules rules() {
    return rules;
  }

  @Override
  public void changeKept() {
    safeMode.mended();
  }

  @Override
  public List<Check> checks() {
    return probation.checks();
  }

  private ServiceRegistration<AdminHandler> register(BundleContext context, String verb) {
    AdminHandler handler =
        (topic, argument, payload) -> {
          probation.submit(topic, verb, argument, payload);
          routine.wake();
        };
    return context.registerService(
        AdminHandler.class, handler, FrameworkUtil.asDictionary(Map.of(AdminHandler.VERB, verb)));
  }
}
