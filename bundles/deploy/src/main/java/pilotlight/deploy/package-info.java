/** The handlers of the {@code admin/} topics. */
@NullMarked
package pilotlight.deploy;

import org.jspecify.annotations.NullMarked;
