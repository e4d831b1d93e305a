package pilotlight.screen.model;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How a screen's pages change.
 *
 * @param home the id of the page to start on
 * @param returnAfter how long the panel may be left alone before it goes home; absent for ever
 * @param swipe whether swipes to the left and right turn pages
 */
public record Paging(String home, @Nullable Duration returnAfter, boolean swipe) {}
