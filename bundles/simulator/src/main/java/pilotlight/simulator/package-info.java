/** A transport with emulated modules behind it, inside a framework or without one. */
@NullMarked
package pilotlight.simulator;

import org.jspecify.annotations.NullMarked;
