/** The widgets that only show something. */
@NullMarked
package pilotlight.screen.widget;

import org.jspecify.annotations.NullMarked;
