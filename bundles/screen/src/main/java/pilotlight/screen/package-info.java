/** The ways into the screen format: reading a screen, showing it, and pictures outside a page. */
@NullMarked
package pilotlight.screen;

import org.jspecify.annotations.NullMarked;
