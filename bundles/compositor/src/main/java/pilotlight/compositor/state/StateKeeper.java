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
  /** Looking at every tag is the costly part, so a stream of values is looked at this often. */
  private static final Duration LOOK_INTERVAL = Duration.ofMillis(250);

  private final ContentReport content;
  private final LightReport light;
  private final Supplier<List<Alarm>> alarms;
  private final TagReport tags = new TagReport();
  private final WearReport wear;
  private @Nullable PanelState state;
  private @Nullable Scene described;
  private boolean valuesChanged;
  private long lookedAt;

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
    valuesChanged = true;
  }

  /**
   * Tells whether to call {@link #update} now, and else books a step for that.
   *
   * @param urgent whether something has happened that the state must tell at once
   */
  public boolean mayLook(Tick tick, boolean urgent) {
    return urgent || state == null || tick.hasPassed(LOOK_INTERVAL, lookedAt);
  }

  /** Looks at the panel, and returns the state if it has changed. */
  public Optional<PanelState> update(
      Tick tick, Scene scene, Lighting lighting, PanelState.Health health) {
    if (valuesChanged || tags.isHeldBack() || !scene.equals(described)) {
      tags.look(tick, scene.tags());
      valuesChanged = false;
      described = scene;
      lookedAt = tick.nanos();
    }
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
