package pilotlight.touch.ft5426;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pilotlight.api.graphics.Point;
import pilotlight.touch.ft5426.finger.Projection;

/** What to tell a user whose last touch was beyond the range. For one thread. */
final class RangeAdvice {
  private @Nullable String text;

  void give(Point raw, Projection projection) {
    text =
        "range.x, range.y: a touch at %d,%d is outside %s, %s, and was ignored."
                .formatted(raw.x(), raw.y(), projection.rangeX(), projection.rangeY())
            + " If that was on the glass, send the command calibrate.";
  }

  void withdraw() {
    text = null;
  }

  Optional<String> text() {
    return Optional.ofNullable(text);
  }
}
