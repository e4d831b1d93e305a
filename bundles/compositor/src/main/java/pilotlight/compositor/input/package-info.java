/** Fingers and gestures, routed to what the operator sees. */
@NullMarked
package pilotlight.compositor.input;

import org.jspecify.annotations.NullMarked;
