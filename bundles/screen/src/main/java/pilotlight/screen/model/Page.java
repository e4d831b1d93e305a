package pilotlight.screen.model;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A page's place in its screen.
 *
 * @param hidden whether swipes, the timer, {@code next} and {@code previous} pass it by
 * @param duration how long the timer leaves it up; absent if the timer does not turn it
 * @param listsAlarms whether it has a list of alarms
 */
public record Page(
    String id, String title, boolean hidden, @Nullable Duration duration, boolean listsAlarms) {}
