/** Trying again without end, and without flooding the log. */
@NullMarked
package pilotlight.foundation.retry;

import org.jspecify.annotations.NullMarked;
