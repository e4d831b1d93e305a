package pilotlight.compositor.loop;

import java.util.List;
import java.util.Optional;
import pilotlight.api.display.Display;
import pilotlight.compositor.burnin.Lighting;
import pilotlight.compositor.report.Journal;
import pilotlight.compositor.report.TimedEvent;
import pilotlight.compositor.scene.Scene;
import pilotlight.compositor.state.PanelState;
import pilotlight.compositor.state.StateKeeper;
import pilotlight.compositor.time.Tick;
import pilotlight.compositor.wiring.Observers;

/** Tells the rest of the node what a step has changed. */
record Reporter(
    PanelService service,
    StateKeeper keeper,
    PanelHealth health,
    Journal journal,
    Observers observers) {

  void pictureChanged() {
    observers.tell(observer -> observer.pictureChanged(service.name()));
  }

  /**
   * Publishes the state if it has changed, and then the events.
   *
   * @param urgent whether something has happened that the state must tell at once
   */
  void publish(
      Tick tick, Scene scene, Lighting lighting, Optional<Display> display, boolean urgent) {
    List<TimedEvent> events = journal.takeEvents();
    Optional<PanelState> state =
        keeper.isDue(tick, scene, urgent || !events.isEmpty())
            ? keeper.update(tick, scene, lighting, health.describe(display))
            : Optional.empty();
    state.ifPresent(service::publishState);
    boolean changed = service.publishPrivacy() || state.isPresent();
    // Another screen may name other inputs, although the state reads the same.
    if (service.publishScreen(scene.inForce().screen()) || changed) {
      observers.tell(observer -> observer.stateChanged(service.name()));
    }
    tell(events);
  }

  void flushEvents() {
    tell(journal.takeEvents());
  }

  private void tell(List<TimedEvent> events) {
    events.forEach(event -> observers.event(service.name(), event));
  }
}
