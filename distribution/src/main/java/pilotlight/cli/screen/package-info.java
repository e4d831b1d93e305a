/** The commands for a screen's author: validate and render. */
@NullMarked
package pilotlight.cli.screen;

import org.jspecify.annotations.NullMarked;
