/** One panel's thread, and what it tells the display and the rest of the node. */
@NullMarked
package pilotlight.compositor.loop;

import org.jspecify.annotations.NullMarked;
