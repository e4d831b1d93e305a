package pilotlight.sparkplug.edge;

import java.time.Duration;

/**
 * Whether edge nodes may be asked for their births.
 *
 * @param interval the least time between two requests to one node
 */
public record Rebirths(boolean allowed, Duration interval) {}
