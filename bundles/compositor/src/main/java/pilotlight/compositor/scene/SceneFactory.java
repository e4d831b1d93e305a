package pilotlight.compositor.scene;

import java.util.Optional;
import java.util.function.Supplier;
import pilotlight.api.TimeSource;
import pilotlight.api.tag.Tags;
import pilotlight.compositor.access.Operator;
import pilotlight.compositor.alarm.Alarms;
import pilotlight.compositor.report.Journal;
import pilotlight.compositor.time.Tick;
import pilotlight.compositor.wiring.NodeResources;
import pilotlight.screen.model.Screen;

/**
 * Connects each new scene to the parts of its panel that outlive it.
 *
 * @param valueArrived runs on any thread when a tag has changed, before the redraw is asked for
 */
public record SceneFactory(
    Supplier<Optional<Tags>> tagService,
    NodeResources resources,
    TimeSource time,
    Alarms alarms,
    TagFollower automations,
    Pager pager,
    Operator operator,
    PlantWriter writer,
    Journal journal,
    RedrawRequest redraw,
    Runnable valueArrived,
    Runnable assetTouched) {

  /** Binds the tags, and gives the pager and the alarms their definitions. */
  Scene start(ScenePlan plan, byte[] trends, Tick tick) {
    Screen screen = plan.screen();
    LiveTags tags = new LiveTags(journal.panel(), plan.tags(), tagService, this::tagChanged);
    ProblemLog problems = new ProblemLog(plan.inForce().name(), journal);
    Scene scene =
        new Scene(
            plan,
            new SceneResources(resources, screen.assets(), journal, tick.nanos(), assetTouched),
            new SceneHost(
                tags, new ViewClock(time), alarms, pager, operator, writer, problems, redraw),
            trends);
    pager.define(screen, tick.nanos());
    tags.follow(tick);
    alarms.define(screen.alarms(), tags);
    automations.define(screen, tags, tick.nanos());
    return scene;
  }

  /** Alarms are judged on the thread that brings the value, so that no spike is missed. */
  private void tagChanged() {
    valueArrived.run();
    // A message that resets old alarms and raises a new one must not acknowledge the new one.
    automations.judge();
    alarms.judge();
    redraw.raise();
  }
}
