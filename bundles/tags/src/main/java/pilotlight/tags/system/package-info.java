/** The built-in tags, which tell of the gateway itself. */
@NullMarked
package pilotlight.tags.system;

import org.jspecify.annotations.NullMarked;
