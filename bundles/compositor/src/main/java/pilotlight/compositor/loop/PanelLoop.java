package pilotlight.compositor.loop;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pilotlight.api.TimeSource;
import pilotlight.api.display.Display;
import pilotlight.api.display.Geometry;
import pilotlight.api.health.Check;
import pilotlight.api.health.Metric;
import pilotlight.api.health.Probe;
import pilotlight.api.panel.Panel;
import pilotlight.compositor.time.RateLimit;
import pilotlight.compositor.time.Tick;
import pilotlight.compositor.wiring.Environment;
import pilotlight.compositor.wiring.NodeServices;
import pilotlight.foundation.time.Deadline;

/**
 * When one panel does its work. It has no thread of its own: one thread calls {@link #step} and in
 * the end {@link #close}, and all else may be called by any.
 */
public final class PanelLoop implements Probe, AutoCloseable {
  /** Well within {@link Display#LIFELINE}. */
  private static final Duration HEARTBEAT = Duration.ofSeconds(2);

  /** How long the first picture waits for settings and tags that are about to arrive. */
  private static final Duration LONGEST_START = Duration.ofSeconds(2);

  /** A change is drawn at once, and only a flood is held to this rate. */
  private static final Duration FLOOD_INTERVAL = Duration.ofMillis(16);

  private static final int BURST = 50;

  private final TimeSource time;
  private final PanelFactory factory;
  private final RateLimit rateLimit;
  private final Deadline firstPicture;
  private @Nullable PanelCycle cycle;

  /** Prepares a panel. It runs {@code wake}, on any thread, when a step is wanted early. */
  public PanelLoop(
      String name,
      Geometry geometry,
      Environment environment,
      NodeServices services,
      Runnable wake) {
    time = environment.time();
    factory = new PanelFactory(name, geometry, environment, services, wake);
    firstPicture = new Deadline(LONGEST_START, time);
    rateLimit = new RateLimit(FLOOD_INTERVAL, BURST, time.nanos());
  }

  /** Returns the panel as other bundles see it. */
  public Panel panel() {
    return factory.service();
  }

  /** Does all that is due, and returns the time until more is. */
  public Duration step() {
    Tick tick = new Tick(time, HEARTBEAT);
    if (cycle == null && (factory.isAllThere() || tick.hasPassed(firstPicture))) {
      cycle = factory.start(tick.nanos());
    }
    if (cycle != null && rateLimit.allows(tick)) {
      try {
        cycle.step(tick, factory.inbox());
      } finally {
        factory.inbox().reply();
      }
    }
    return tick.untilNext().minusNanos(time.nanos() - tick.nanos());
  }

  /** Call it last before the end of a panel that gets no successor: nobody could silence a horn. */
  public void switchOutputsOff() {
    if (cycle != null) {
      cycle.automations().switchOff();
    }
  }

  /** Refuses what waits, stores what is unsaved, and leaves a note for a successor. */
  @Override
  public void close() {
    factory.inbox().close();
    if (cycle != null) {
      cycle.close();
    }
  }

  @Override
  public List<Check> checks() {
    return List.of(factory.health().check());
  }

  @Override
  public List<Metric> metrics() {
    return factory.metrics().metrics();
  }
}
