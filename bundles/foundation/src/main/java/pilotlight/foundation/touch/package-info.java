/** How a panel's compositor calibrates its touch sensor. */
@NullMarked
package pilotlight.foundation.touch;

import org.jspecify.annotations.NullMarked;
