/** Image files: checked, decoded, scaled and dithered. */
@NullMarked
package pilotlight.screen.image;

import org.jspecify.annotations.NullMarked;
