/** The node's own topics: requests in, and replies, state and events out. */
@NullMarked
package pilotlight.mqtt.bridge;

import org.jspecify.annotations.NullMarked;
