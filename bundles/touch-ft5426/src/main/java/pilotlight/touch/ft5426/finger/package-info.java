/** From registers that may be garbage to fingers that can be trusted. */
@NullMarked
package pilotlight.touch.ft5426.finger;

import org.jspecify.annotations.NullMarked;
