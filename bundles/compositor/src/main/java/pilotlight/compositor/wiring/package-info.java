/** The services that come and go around the panels. */
@NullMarked
package pilotlight.compositor.wiring;

import org.jspecify.annotations.NullMarked;
