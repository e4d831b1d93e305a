/** Chooses the windows that bring a frame's changes to the glass in the least bus time. */
@NullMarked
package pilotlight.driver.core.plan;

import org.jspecify.annotations.NullMarked;
