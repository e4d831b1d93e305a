/** The widgets that an operator presses. */
@NullMarked
package pilotlight.screen.control;

import org.jspecify.annotations.NullMarked;
