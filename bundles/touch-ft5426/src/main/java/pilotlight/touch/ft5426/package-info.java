/** The FT5426 touch controller: its settings, its life cycle and its service. */
@NullMarked
package pilotlight.touch.ft5426;

import org.jspecify.annotations.NullMarked;
