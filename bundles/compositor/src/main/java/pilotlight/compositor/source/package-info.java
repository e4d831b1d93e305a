/** Where screens and assets come from: pushed and stored, or the config folder. */
@NullMarked
package pilotlight.compositor.source;

import org.jspecify.annotations.NullMarked;
