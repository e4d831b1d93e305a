/** JSON to and from plain maps and lists. */
@NullMarked
package pilotlight.foundation.json;

import org.jspecify.annotations.NullMarked;
