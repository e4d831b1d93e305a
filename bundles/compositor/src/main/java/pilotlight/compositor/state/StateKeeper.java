package pilotlight.compositor.state;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pilotlight.compositor.alarm.Alarm;
import pilotlight.compositor.burnin.Lighting;
import pilotlight.compositor.scene.Scene;
import pilotlight.compositor.time.Tick;

/** Puts a panel's state together, no more often than it may have changed. */
public final class StateKeeper {
  /** In a stream of steps, the tags' qualities are looked at this often. */
  private static final Duration LOOK_INTERVAL = Duration.ofMillis(250);

  /**
   * Values seldom change anything else, so in a stream of them the rest is looked at this often.
   */
  private static final Duration REST_INTERVAL = Duration.ofSeconds(1);

  private final ContentReport content;
  private final LightReport light;
  private final Supplier<List<Alarm>> alarms;
  private final TagReport tags = new TagReport();
  private final WearReport wear;
  private @Nullable PanelState state;
  private @Nullable Scene described;
  private boolean stepHasValues;
  private boolean tagsOutdated;
  private long lookedAt;
  private long builtAt;

  /** Takes what tells of each part of the state. */
  public StateKeeper(
      ContentReport content, LightReport light, Supplier<List<Alarm>> alarms, WearReport wear) {
    this.content = content;
    this.light = light;
    this.alarms = alarms;
    this.wear = wear;
  }

  /** Notes that a tag may have changed its quality. */
  public void valuesChanged() {
    stepHasValues = true;
    tagsOutdated = true;
  }

  /**
   * Tells whether to call {@link #update} in this step. Call it once in each.
   *
   * @param urgent whether something has happened that the state must tell at once
   */
  public boolean isDue(Tick tick, Scene scene, boolean urgent) {
    boolean forValues = stepHasValues;
    stepHasValues = false;
    boolean mustLook = urgent || !scene.equals(described);
    if (!mustLook && tick.nanos() - lookedAt < LOOK_INTERVAL.toNanos()) {
      // From now, so that in a stream the next value comes first and no step is spent on this.
      tick.againIn(LOOK_INTERVAL);
      return false;
    }
    if (mustLook || tagsOutdated || tags.isHeldBack()) {
      mustLook |= tags.look(tick, scene.tags());
      tagsOutdated = false;
      described = scene;
      lookedAt = tick.nanos();
    }
    return mustLook || !forValues || tick.nanos() - builtAt >= REST_INTERVAL.toNanos();
  }

  /** Looks at the panel, and returns the state if it has changed. */
  public Optional<PanelState> update(
      Tick tick, Scene scene, Lighting lighting, PanelState.Health health) {
    builtAt = tick.nanos();
    PanelState next =
        new PanelState(
            PanelState.Mounting.of(scene.layout().geometry()),
            content.describe(scene),
            light.describe(lighting),
            alarms.get(),
            tags.listed(),
            wear.describe(tick),
            health);
    if (next.equals(state)) {
      return Optional.empty();
    }
    state = next;
    lookedAt = tick.nanos();
    return Optional.of(next);
  }
}
