package pilotlight.compositor.calibration;

import java.util.Locale;
import java.util.function.BiConsumer;
import pilotlight.compositor.report.PanelEvent;

/** A step of a calibration, with the settings that it stored or the reason why it did not. */
record CalibrationEvent(Change change, String detail) implements PanelEvent {
  enum Change {
    NEEDED,
    STARTED,
    STORED,
    FAILED,
    CANCELLED
  }

  @Override
  public String type() {
    return "calibration";
  }

  @Override
  public void describe(BiConsumer<String, Object> member) {
    member.accept("change", change.name().toLowerCase(Locale.ROOT));
    if (!detail.isEmpty()) {
      member.accept("detail", detail);
    }
  }
}
