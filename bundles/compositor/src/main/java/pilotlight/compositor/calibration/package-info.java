/** Finds a touch sensor's range and axes, with crosses on the glass. */
@NullMarked
package pilotlight.compositor.calibration;

import org.jspecify.annotations.NullMarked;
