/** A screen at work on one panel. */
@NullMarked
package pilotlight.screen.view;

import org.jspecify.annotations.NullMarked;
