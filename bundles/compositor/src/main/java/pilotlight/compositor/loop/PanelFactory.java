package pilotlight.compositor.loop;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import pilotlight.api.TimeSource;
import pilotlight.api.display.Geometry;
import pilotlight.compositor.access.Operator;
import pilotlight.compositor.access.WrongTries;
import pilotlight.compositor.alarm.AlarmFile;
import pilotlight.compositor.alarm.Alarms;
import pilotlight.compositor.alarm.HistoryFile;
import pilotlight.compositor.automation.Automations;
import pilotlight.compositor.burnin.Policy;
import pilotlight.compositor.burnin.PolicySchema;
import pilotlight.compositor.burnin.Protection;
import pilotlight.compositor.calibration.Calibration;
import pilotlight.compositor.command.AlarmCommands;
import pilotlight.compositor.command.Commands;
import pilotlight.compositor.command.ContentCommands;
import pilotlight.compositor.command.GlassCommands;
import pilotlight.compositor.command.Inbox;
import pilotlight.compositor.handover.PanelNote;
import pilotlight.compositor.handover.Transferable;
import pilotlight.compositor.input.Input;
import pilotlight.compositor.input.Inputs;
import pilotlight.compositor.input.KeyActions;
import pilotlight.compositor.input.KeyInput;
import pilotlight.compositor.input.KeyRouter;
import pilotlight.compositor.input.TouchInput;
import pilotlight.compositor.input.TouchQueue;
import pilotlight.compositor.input.TouchRouter;
import pilotlight.compositor.input.Waking;
import pilotlight.compositor.layer.AlarmOverlay;
import pilotlight.compositor.layer.CommandedContent;
import pilotlight.compositor.layer.Composer;
import pilotlight.compositor.layer.CrossOverlay;
import pilotlight.compositor.layer.NoticeOverlay;
import pilotlight.compositor.layer.Overlay;
import pilotlight.compositor.layer.SafeModeOverlay;
import pilotlight.compositor.report.Journal;
import pilotlight.compositor.scene.Pager;
import pilotlight.compositor.scene.PlantWriter;
import pilotlight.compositor.scene.RedrawRequest;
import pilotlight.compositor.scene.SceneFactory;
import pilotlight.compositor.scene.Scenes;
import pilotlight.compositor.source.ScreenDocuments;
import pilotlight.compositor.source.ScreenFile;
import pilotlight.compositor.source.ScreenStore;
import pilotlight.compositor.state.ContentReport;
import pilotlight.compositor.state.LightReport;
import pilotlight.compositor.state.StateKeeper;
import pilotlight.compositor.state.WearReport;
import pilotlight.compositor.wear.WearRecorder;
import pilotlight.compositor.wiring.Environment;
import pilotlight.compositor.wiring.NodeServices;
import pilotlight.compositor.wiring.Registry;
import pilotlight.foundation.memory.MemoryBudget;
import pilotlight.foundation.settings.SettingsName;

/**
 * Makes a panel's parts, and gives each what it uses. Those that other threads reach exist at once;
 * those that read the disk are made by {@link #start}, on the loop's thread.
 */
final class PanelFactory {
  private static final Policy DEFAULTS = PolicySchema.defaults();

  private final String name;
  private final Environment environment;
  private final NodeServices services;
  private final Runnable wake;
  private final TimeSource time;
  private final Path folder;
  private final Journal journal;
  private final Inbox inbox;
  private final Output output;
  private final Alarms alarms;
  private final PanelService service;
  private final PanelHealth health;
  private final PanelMetrics metrics;
  private final MemoryBudget.Account memory;

  PanelFactory(
      String name,
      Geometry geometry,
      Environment environment,
      NodeServices services,
      Runnable wake) {
    this.name = name;
    this.environment = environment;
    this.services = services;
    this.wake = wake;
    time = environment.time();
    folder = environment.folders().state().resolve("panels").resolve(name);
    journal = new Journal(name, time);
    inbox = new Inbox(time, journal, wake);
    output = new Output(geometry);
    alarms = new Alarms(journal, time);
    service = new PanelService(name, inbox, output);
    metrics = new PanelMetrics(name, time, alarms::listed);
    memory = environment.budget().open(MemoryBudget.Share.SCREENS);
    health =
        new PanelHealth(
            journal,
            services.resources().assets()::faults,
            () -> services.displays().count(name),
            environment.safeMode().isOn(),
            time);
  }

  PanelService service() {
    return service;
  }

  Inbox inbox() {
    return inbox;
  }

  PanelHealth health() {
    return health;
  }

  PanelMetrics metrics() {
    return metrics;
  }

  /** Drawing without the settings or the tags would flash a picture that is not meant. */
  boolean isAllThere() {
    String settingsFile = new SettingsName(PolicySchema.PID, name).fileName();
    return services.tags().get(Registry.ONLY).isPresent()
        && (services.policy(name).isPresent()
            || !Files.exists(environment.folders().config().resolve(settingsFile)));
  }

  /** Reads what is stored, and takes over from a predecessor if there was one. */
  PanelCycle start(long now) {
    Protection protection = new Protection(policy(output.geometry()), now);
    Pager pager = new Pager(journal);
    CommandedContent commanded = new CommandedContent();
    NoticeOverlay notices = new NoticeOverlay();
    AlarmFile alarmFile = new AlarmFile(alarms, folder, environment.safeMode(), journal, now);
    HistoryFile historyFile = new HistoryFile(alarms.history(), folder, journal, now);
    WearRecorder wear = new WearRecorder(folder, output.geometry().glass(), journal, time);
    ContentCommands content = new ContentCommands(commanded, notices, pager, protection);
    Automations automations = automations(content);
    RedrawRequest redraw = new RedrawRequest(wake);
    Operator operator = operator(protection.policy(), redraw, now);
    Scenes scenes =
        new Scenes(
            screenStore(now),
            sceneFactory(pager, automations, operator, redraw),
            protection::policy,
            content::showPage);

    CrossOverlay cross = new CrossOverlay();
    NoticeOverlay offer = new NoticeOverlay();
    Composer composer =
        new Composer(
            commanded, pager, protection, overlays(cross, pager, commanded, notices, offer));

    Waking waking = new Waking();
    TouchInput touch = touchInput(composer, pager, operator, waking);
    KeyInput keys = keyInput(composer, pager, operator, waking);
    Calibration calibration =
        calibration(
            new Calibration.Canvas(
                cross, offer, commanded, composer, () -> scenes.current().words()),
            operator);
    Input inputs = new Inputs(List.of(touch, keys, calibration));

    List<Transferable> transferred =
        List.of(
            protection,
            pager,
            commanded,
            notices,
            alarmFile,
            touch,
            scenes,
            wear,
            historyFile,
            keys);
    PanelNote note = new PanelNote(environment.handover(), name, time, transferred);
    note.take();

    StateKeeper keeper =
        stateKeeper(new ContentReport(touch, pager, commanded, notices), protection, wear);
    GlassCommands glass = new GlassCommands(protection, wear, output::asSeen);
    return new PanelCycle(
        () -> services.displays().get(name),
        inputs,
        follower(protection, operator, wear, inputs, scenes),
        scenes,
        new Commands(
            content, glass, new AlarmCommands(alarms, alarmFile), keys, calibration, scenes),
        new Timers(commanded, notices, pager, alarms, protection, operator),
        new Renderer(composer, output, protection::policy, wear, metrics),
        automations,
        alarmFile,
        historyFile,
        new Reporter(service, keeper, health, journal, services.observers()),
        note);
  }

  private ServiceFollower follower(
      Protection protection, Operator operator, WearRecorder wear, Input inputs, Scenes scenes) {
    return new ServiceFollower(
        services.changes(),
        List.of(
            (tick, geometry) -> protection.configure(policy(geometry)),
            (tick, geometry) -> operator.configure(protection.policy().access()),
            wear::follow,
            inputs::follow,
            scenes::follow));
  }

  /** Returns what can lie over the page, topmost first. */
  private List<Overlay> overlays(
      CrossOverlay cross,
      Pager pager,
      CommandedContent commanded,
      NoticeOverlay notices,
      NoticeOverlay offer) {
    return List.of(
        cross,
        new SafeModeOverlay(environment.safeMode()),
        new AlarmOverlay(alarms, pager, commanded),
        notices,
        offer);
  }

  private StateKeeper stateKeeper(ContentReport content, Protection protection, WearRecorder wear) {
    return new StateKeeper(
        content,
        new LightReport(protection),
        alarms::listed,
        new WearReport(wear, metrics::setWear));
  }

  private ScreenStore screenStore(long now) {
    return new ScreenStore(
        name,
        new ScreenFile(
            environment.folders().config().resolve("screens"), name, now, services.changes()::fire),
        new ScreenDocuments(folder, memory, () -> output.geometry().size()),
        services::nodeName,
        environment.safeMode(),
        journal);
  }

  private Automations automations(ContentCommands content) {
    return new Automations(
        alarms,
        plantWriter(),
        () -> services.brokers().get(Registry.ONLY).map(it -> it.connection().session()).orElse(0L),
        (page, tick) -> content.turnPage(page, Automations.CAUSE, tick),
        journal,
        wake);
  }

  private Operator operator(Policy policy, RedrawRequest redraw, long now) {
    return new Operator(
        policy.access(), new WrongTries(folder, journal, now), journal, time, redraw::raise);
  }

  private PlantWriter plantWriter() {
    return new PlantWriter(() -> services.tags().get(Registry.ONLY), journal);
  }

  private SceneFactory sceneFactory(
      Pager pager, Automations automations, Operator operator, RedrawRequest redraw) {
    return new SceneFactory(
        () -> services.tags().get(Registry.ONLY),
        services.resources(),
        time,
        alarms,
        automations,
        pager,
        operator,
        plantWriter(),
        journal,
        redraw,
        metrics::valueArrived,
        services.changes()::fire);
  }

  private TouchInput touchInput(Composer composer, Pager pager, Operator operator, Waking waking) {
    return new TouchInput(
        () -> services.touchscreens().get(name),
        new TouchQueue(time, wake),
        new TouchRouter(composer, pager, alarms::listed, operator, waking, journal));
  }

  private Calibration calibration(Calibration.Canvas canvas, Operator operator) {
    return new Calibration(
        () -> services.touchscreens().get(name), canvas, operator, journal, time, wake);
  }

  private KeyInput keyInput(Composer composer, Pager pager, Operator operator, Waking waking) {
    KeyActions actions = new KeyActions(composer, pager, alarms, operator, journal);
    KeyRouter router = new KeyRouter(composer, actions, operator, waking);
    return new KeyInput(() -> services.keypads().get(name), router, journal, time, wake);
  }

  private Policy policy(Geometry geometry) {
    return services.policy(name).orElse(DEFAULTS).fittedTo(geometry.size());
  }
}
