/** What a screen declares, and what its view needs of the panel that shows it. */
@NullMarked
package pilotlight.screen.model;

import org.jspecify.annotations.NullMarked;
