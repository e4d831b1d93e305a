package pilotlight.compositor;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import pilotlight.api.Registration;
import pilotlight.api.display.Display;
import pilotlight.api.health.Check;
import pilotlight.api.health.Metric;
import pilotlight.api.health.Probe;
import pilotlight.api.panel.Panel;
import pilotlight.compositor.loop.PanelLoop;
import pilotlight.compositor.time.Presence;
import pilotlight.compositor.time.Tick;
import pilotlight.compositor.wiring.Services;
import pilotlight.foundation.retry.Routine;

/** Runs a thread for each display. A panel outlives its display for as long as a swap may take. */
final class Panels implements Probe, AutoCloseable {
  private final Services services;
  private final Function<Panel, Registration> offer;

  /** Changed only under this object's lock. */
  private final Map<String, Runner> runners = new ConcurrentHashMap<>();

  private boolean open;

  /** Takes the way to offer a panel as a service. */
  Panels(Services services, Function<Panel, Registration> offer) {
    this.services = services;
    this.offer = offer;
  }

  /** Starts the panels of the displays that are there, and from now on of those that come. */
  synchronized void open() {
    open = true;
    displayAdded();
  }

  /** Starts a panel for any display that has none. */
  synchronized void displayAdded() {
    for (String name : services.displays.names()) {
      if (open && !runners.containsKey(name)) {
        services.displays.get(name).ifPresent(display -> new Runner(name, display).start());
      }
    }
  }

  @Override
  public void close() {
    List<Runner> stopping;
    synchronized (this) {
      open = false;
      stopping = List.copyOf(runners.values());
    }
    // Without the lock, which a thread may be waiting for in order to retire.
    stopping.forEach(Runner::stop);
  }

  @Override
  public List<Check> checks() {
    return runners.values().stream().flatMap(runner -> runner.loop.checks().stream()).toList();
  }

  @Override
  public List<Metric> metrics() {
    return runners.values().stream().flatMap(runner -> runner.loop.metrics().stream()).toList();
  }

  /** Under the lock, so that a new loop of this name finds all that the old one stores. */
  private synchronized void retire(Runner runner) {
    if (open && services.displays.get(runner.loop.name()).isEmpty()) {
      runner.stop();
    }
  }

  private final class Runner {
    private final Routine routine;
    private final Runnable wake;
    private final PanelLoop loop;
    private final Presence display = new Presence(Display.LIFELINE);
    private Registration service = () -> {};

    Runner(String name, Display first) {
      routine = new Routine("panel-" + name, this::step);
      wake = routine::wake;
      loop = new PanelLoop(name, first.geometry(), services, wake);
    }

    void start() {
      runners.put(loop.name(), this);
      services.loops.add(wake);
      service = offer.apply(loop);
      routine.start();
    }

    void stop() {
      runners.remove(loop.name());
      services.loops.remove(wake);
      service.close();
      routine.close();
      loop.close();
    }

    private Duration step() {
      Tick tick = new Tick(services.time, Display.LIFELINE);
      if (display.holds(tick, services.displays.get(loop.name()).isPresent())) {
        tick.againIn(loop.step());
      } else {
        retire(this);
      }
      return tick.untilNext();
    }
  }
}
