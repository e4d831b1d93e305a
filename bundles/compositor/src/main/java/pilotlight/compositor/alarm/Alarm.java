package pilotlight.compositor.alarm;

import java.time.Instant;
import pilotlight.screen.model.Priority;

/**
 * An alarm that has been raised.
 *
 * @param text as it read when the alarm was raised
 * @param raised by the wall clock
 */
public record Alarm(String id, AlarmState state, Priority priority, String text, Instant raised) {
  Alarm in(AlarmState next) {
    return new Alarm(id, next, priority, text, raised);
  }
}
