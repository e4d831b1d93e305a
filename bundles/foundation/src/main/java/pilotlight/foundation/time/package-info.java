/** Time limits that tell a slow machine from code that has stopped. */
@NullMarked
package pilotlight.foundation.time;

import org.jspecify.annotations.NullMarked;
