/** What a node stores so that {@code blank} can switch its devices off, and how that is done. */
@NullMarked
package pilotlight.foundation.blank;

import org.jspecify.annotations.NullMarked;
