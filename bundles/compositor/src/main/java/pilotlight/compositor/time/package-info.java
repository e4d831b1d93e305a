/** The moment at which a loop takes its step, and when the next step is due. */
@NullMarked
package pilotlight.compositor.time;

import org.jspecify.annotations.NullMarked;
