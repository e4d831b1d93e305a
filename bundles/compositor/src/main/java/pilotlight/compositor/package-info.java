/** Runs a loop for each display, and offers the panels and their assets as services. */
@NullMarked
package pilotlight.compositor;

import org.jspecify.annotations.NullMarked;
