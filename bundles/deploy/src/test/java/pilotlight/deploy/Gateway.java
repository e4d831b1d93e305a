package pilotlight.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Version;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.api.Registration;
import pilotlight.api.broker.Broker;
import pilotlight.api.broker.Connection;
import pilotlight.api.broker.Subscriber;
import pilotlight.api.health.Check;
import pilotlight.api.settings.SettingsType;
import pilotlight.deploy.bundle.BundleChanges;
import pilotlight.deploy.bundle.Bundles;
import pilotlight.deploy.config.SettingsChanges;
import pilotlight.deploy.probation.NodeView;
import pilotlight.deploy.probation.Probation;
import pilotlight.deploy.probation.ProbationRules;
import pilotlight.foundation.node.BundleFault;
import pilotlight.foundation.node.DeployFiles;
import pilotlight.foundation.settings.Key;
import pilotlight.foundation.settings.Schema;
import pilotlight.foundation.settings.SettingsFile;
import pilotlight.foundation.settings.SettingsName;
import pilotlight.foundation.settings.SettingsTypes;
import pilotlight.foundation.settings.Syntax;
import pilotlight.foundation.settings.Values;
import pilotlight.foundation.store.Folders;
import pilotlight.testkit.FakeTime;

/** Real probation on real files, in a node whose launcher and settings follow them at once. */
final class Gateway implements NodeView, Broker, Bundles {
  static final Check PANEL_WELL = new Check("panel/main", Check.Status.OK, "");
  private static final SettingsType MQTT =
      type(
          "pilotlight.mqtt",
          false,
          List.of(
              Key.required("url", Syntax.text(), "The broker."),
              Key.optional("keepalive", Syntax.integer(1, 99), ""),
              Key.optional("groups", Syntax.list(Syntax.text()), ""),
              Key.optional("admin", Syntax.flag(), ""),
              Key.optional("password.file", Syntax.text(), ""),
              Key.secret("password", "")));
  private static final List<SettingsType> TYPES =
      List.of(
          MQTT,
          new DeploySettings(),
          type("grey", true, List.of(Key.optional("model", Syntax.text(), ""))),
          type("color", true, List.of(Key.optional("model", Syntax.text(), ""))),
          type(
              "lines",
              true,
              List.of(Key.optional("input.*", Syntax.integer(0, 57), ""), Key.secret("pin.*", ""))),
          type("touch", true, List.of()));

  final FakeTime time = new FakeTime();
  final Path config;
  final Path state;
  final List<String> replies = new ArrayList<>();
  Supplier<List<Check>> health = () -> List.of(PANEL_WELL);
  List<BundleFault> bundleFaults = List.of();
  BooleanSupplier connected = () -> true;
  long session = 1;
  boolean downgrade;
  boolean swapping;
  int changesKept;
  List<Installed> shipped =
      List.of(new Installed("sample", new Version(1, 0, 0), "shipped.jar", true));

  private final Map<SettingsName, Map<String, String>> lastGood = new HashMap<>();
  private String run = "first";
  private Probation probation;

  Gateway(Path root) throws IOException {
    config = Files.createDirectories(root.resolve("etc"));
    state = Files.createDirectories(root.resolve("var"));
    swapDeployBundle();
  }

  void swapDeployBundle() {
    Folders folders = new Folders(config, state);
    SettingsTypes types = new SettingsTypes();
    TYPES.forEach(type -> types.add(type, Map.of()));
    probation =
        new Probation(
            Map.of(
                "deploy",
                new BundleChanges(folders, this, () -> downgrade),
                "config",
                new SettingsChanges(folders, types::byPid, this::settings)),
            state,
            run,
            this,
            time);
  }

  void killAndRestart() throws IOException {
    Files.deleteIfExists(onTrial());
    restart();
  }

  void restart() {
    run = UUID.randomUUID().toString();
    swapDeployBundle();
  }

  void submit(String verb, String argument, byte[] payload) {
    probation.submit("admin/" + verb, verb, argument, payload);
  }

  /** Sends a request and returns its reply. */
  String configure(String name, String payload) {
    submit("config", name, payload.getBytes(UTF_8));
    return nextReply();
  }

  /** Sends a request and returns its reply. */
  String deploy(byte[] jar) {
    submit("deploy", "", jar);
    return nextReply();
  }

  /** Lets time pass until there is a reply: "ok", or its problems. */
  String nextReply() {
    for (int i = 0; i < 1000 && replies.isEmpty(); i++) {
      step();
    }
    return replies.isEmpty() ? "no reply" : replies.remove(0);
  }

  void step() {
    probation.step();
    time.advance(Duration.ofMillis(250));
  }

  Path onTrial() {
    return state.resolve("trial/bundle.jar");
  }

  @Override
  public Optional<Broker> broker() {
    return Optional.of(this);
  }

  @Override
  public List<Check> nodeChecks() {
    return health.get();
  }

  @Override
  public List<BundleFault> bundleFaults() {
    return bundleFaults;
  }

  @Override
  public ProbationRules rules() {
    return new ProbationRules(downgrade, Duration.ofSeconds(15), Duration.ofSeconds(30));
  }

  @Override
  public Connection connection() {
    return new Connection("node", connected.getAsBoolean() ? session : 0, "");
  }

  @Override
  public CompletionStage<Void> reply(String requestTopic, List<Problem> problems) {
    if (!connected.getAsBoolean()) {
      return CompletableFuture.failedFuture(new RefusedException("no broker"));
    }
    replies.add(
        problems.isEmpty()
            ? "ok"
            : problems.stream().map(Problem::message).collect(Collectors.joining("\n")));
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public CompletionStage<Void> publish(String topic, byte[] payload, boolean retain) {
    throw new AssertionError("probation only replies");
  }

  @Override
  public Registration subscribe(String filter, Subscriber subscriber) {
    throw new AssertionError("probation only replies");
  }

  private static SettingsType type(String pid, boolean perPanel, List<Key<?>> keys) {
    return new Schema<Values>(pid, perPanel, keys) {
      @Override
      protected Values build(Values values) {
        return values;
      }
    };
  }

  @Override
  public void changeKept() {
    changesKept++;
  }

  @Override
  public boolean areChanging() {
    return swapping;
  }

  @Override
  public List<Installed> installed() {
    List<Installed> bundles = new ArrayList<>(shipped);
    try (Stream<Path> files = Files.walk(state)) {
      for (Path jar : files.filter(file -> file.toString().endsWith(".jar")).toList()) {
        String location = DeployFiles.digestOf(Files.readAllBytes(jar)) + ".jar";
        bundles.add(new Installed("dropped", Version.emptyVersion, location, true));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bundles;
  }

  /** As in a real node, the last good settings stand in for a file that is refused. */
  Optional<Map<String, String>> settings(SettingsName name) throws IOException {
    Path file = config.resolve(name.fileName());
    if (!Files.exists(file)) {
      lastGood.remove(name);
      return Optional.empty();
    }
    try {
      Map<String, String> settings = SettingsFile.parse(Files.readAllBytes(file));
      if (!name.type().equals(MQTT.pid()) || MQTT.check(settings).isEmpty()) {
        lastGood.put(name, settings);
      }
      return Optional.ofNullable(lastGood.get(name));
    } catch (RefusedException e) {
      return Optional.ofNullable(lastGood.get(name));
    }
  }
}
