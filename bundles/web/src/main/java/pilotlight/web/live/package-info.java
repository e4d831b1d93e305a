/** The panels as they are now: pictures, state, commands and the mouse as a finger. */
@NullMarked
package pilotlight.web.live;

import org.jspecify.annotations.NullMarked;
