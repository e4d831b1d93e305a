package pilotlight.driver.core.panel;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import pilotlight.api.health.Metric;

/** What one display has done since its driver started. */
final class Counters {
  final LongAdder frames = new LongAdder();
  final LongAdder bytes = new LongAdder();
  final LongAdder errors = new LongAdder();
  final LongAdder starts = new LongAdder();

  List<Metric> metrics(String panel) {
    Map<String, String> labels = Map.of("panel", panel);
    return List.of(
        metric("frames", "Frames that changed the picture.", labels, frames),
        metric("bus_bytes", "Bytes of commands and pixels sent to the controller.", labels, bytes),
        metric("errors", "Failed attempts to open or write to the display.", labels, errors),
        metric("starts", "Times that the controller was initialised afresh.", labels, starts));
  }

  private static Metric metric(
      String name, String help, Map<String, String> labels, LongAdder count) {
    return new Metric("pilotlight_display_" + name + "_total", help, labels, count.doubleValue());
  }
}
