/** From fingers to gestures. */
@NullMarked
package pilotlight.touch.ft5426.gesture;

import org.jspecify.annotations.NullMarked;
