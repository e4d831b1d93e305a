/** Drawing into a frame, in tones that the glass can show. */
@NullMarked
package pilotlight.screen.paint;

import org.jspecify.annotations.NullMarked;
