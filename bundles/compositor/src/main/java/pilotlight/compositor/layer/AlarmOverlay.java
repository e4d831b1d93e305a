package pilotlight.compositor.layer;

import java.util.List;
import java.util.Optional;
import pilotlight.api.graphics.Box;
import pilotlight.compositor.alarm.Alarms;
import pilotlight.compositor.scene.Pager;
import pilotlight.compositor.scene.Scene;
import pilotlight.compositor.time.Tick;
import pilotlight.screen.AlarmBar;
import pilotlight.screen.model.AlarmRow;

/**
 * The banner of the most urgent unacknowledged alarm, or else the mark of those that are active.
 */
public record AlarmOverlay(Alarms alarms, Pager pager, CommandedContent commanded)
    implements Overlay {
  @Override
  public Optional<Layer> layer(Tick tick, Scene scene, Box room, boolean pageShown) {
    if (alarms.listed().isEmpty() || (pageShown && pager.showsBuiltInList())) {
      return Optional.empty();
    }
    List<AlarmRow> rows = alarms.rows();
    List<AlarmRow> waiting = rows.stream().filter(row -> !row.acknowledged()).toList();
    // On the test card, the mark would pass for a fault of the border.
    if (rows.isEmpty() || (waiting.isEmpty() && commanded.showing() == Showing.TESTCARD)) {
      return Optional.empty();
    }
    int rgb = AlarmBar.color(rows.get(0).priority(), scene.layout().depth());
    return Optional.of(
        waiting.isEmpty()
            ? new AlarmMark(rgb, room)
            : Banner.of(alarms, waiting, rgb, room, scene.typesetter(), tick));
  }
}
