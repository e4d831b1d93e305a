/** Answers {@code pilotlight status} over a socket in the state folder. */
@NullMarked
package pilotlight.monitor.status;

import org.jspecify.annotations.NullMarked;
