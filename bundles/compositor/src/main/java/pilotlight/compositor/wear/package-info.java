/** The estimate of how far each pixel has aged. */
@NullMarked
package pilotlight.compositor.wear;

import org.jspecify.annotations.NullMarked;
